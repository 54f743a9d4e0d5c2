package io.openapivalidation;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.http.Request;
import java.util.EnumSet;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RealDocumentsTest {
    private static final Map<String, Integer> OPERATIONS = Map.ofEntries(
            Map.entry("adyen-balance-platform.yaml", 91),
            Map.entry("adyen-transfer-webhooks.json", 0),
            Map.entry("alertmanager.yaml", 9),
            Map.entry("camara-quality-on-demand.yaml", 5),
            Map.entry("discord.json", 242),
            Map.entry("gravitino/openapi.yaml", 127),
            Map.entry("kubernetes.json", 1123),
            Map.entry("netlify.yaml", 174),
            Map.entry("prometheus.yaml", 50),
            Map.entry("resend.yaml", 104),
            Map.entry("slack.json", 174),
            Map.entry("stripe.yaml", 468),
            Map.entry("twilio-taskrouter.json", 61));

    static Stream<String> documents() {
        return OPERATIONS.keySet().stream().sorted();
    }

    @ParameterizedTest
    @MethodSource("documents")
    void everyOperationIsRoutedToAndAnswersWithValidExamples(String name) {
        OpenApiValidator validator = OpenApiValidator.builder()
                .document(Fixtures.publicData("specs").resolve(name))
                .build();
        assertThat(validator.operations()).hasSize(OPERATIONS.get(name));

        for (Operation operation : validator.operations()) {
            String url = (operation.basePaths().get(0) + operation.path()).replaceAll("\\{[^}]*}", "4711");
            Request request = Request.builder(operation.method(), url).build();
            assertThat(validator.route(request).operation()).as(url).contains(operation);
            assertThat(validator
                            .validateRequest(request, EnumSet.range(RequestPart.PATH, RequestPart.BODY))
                            .operationId())
                    .contains(operation.id());
            operation
                    .exampleResponse(request)
                    .ifPresent(example -> assertThat(
                                    validator.validateResponse(request, example).violations())
                            .as(operation.id())
                            .isEmpty());
        }
    }
}
