package io.openapivalidation.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.report.ContractReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

class OpenApiExtensionTest {
    private static final Path REPORT = Path.of("target", "extension-test", "pets");
    private static final OpenApiExtension EXTENSION = OpenApiExtension.of(OpenApiContract.of(
                    OpenApiValidator.builder().document("classpath:pets.yaml").build()))
            .reportTo(REPORT);

    static class Listing {
        @RegisterExtension
        static final OpenApiExtension OPENAPI = EXTENSION.minimumCoverage(1, 0.6);

        @Test
        void lists(OpenApiContract contract) {
            contract.assertConforms(
                    Request.builder("GET", "/pets").build(),
                    Response.builder(200).bodyValue(List.of()).build());
        }
    }

    static class Adding {
        @RegisterExtension
        static final OpenApiExtension OPENAPI = EXTENSION;

        @Test
        void adds(OpenApiContract contract) {
            contract.assertResponseConforms(
                    Request.builder("POST", "/pets").build(),
                    Response.builder(204).build());
        }
    }

    static class Drifting {
        static final Path REPORT = Path.of("target", "extension-test", "drifting");

        @RegisterExtension
        static final OpenApiExtension OPENAPI = OpenApiExtension.of(
                        OpenApiContract.of(EXTENSION.contract().validator()))
                .reportTo(REPORT);

        @Test
        void answersWithAnotherStatus(OpenApiContract contract) {
            assertThatThrownBy(() -> contract.assertConforms(
                            Request.builder("GET", "/pets").build(),
                            Response.builder(202).build()))
                    .isInstanceOf(AssertionError.class);
        }
    }

    private static List<TestExecutionSummary.Failure> run(boolean check, Class<?>... classes) {
        LauncherDiscoveryRequestBuilder request = LauncherDiscoveryRequestBuilder.request()
                .configurationParameter("openapi.coverage.check", Boolean.toString(check));
        Arrays.stream(classes).forEach(type -> request.selectors(selectClass(type)));
        SummaryGeneratingListener summary = new SummaryGeneratingListener();
        LauncherFactory.create().execute(request.build(), summary);
        assertThat(summary.getSummary().getTestsSucceededCount()).isEqualTo(classes.length);
        return summary.getSummary().getFailures();
    }

    @Test
    void driftLeavesAPatchBesideTheReport() {
        assertThat(run(true, Drifting.class)).isEmpty();

        assertThat(Path.of(Drifting.REPORT + ".patch"))
                .content()
                .startsWith("--- a/src/test/resources/pets.yaml")
                .contains("Accepted");
        assertThat(Path.of(Drifting.REPORT + ".html")).content().contains("href=\"drifting.patch\"");
    }

    @Test
    void coverageIsSummedOverClassesWrittenAndHeldToTheMinimum() throws IOException {
        assertThat(run(false, Listing.class)).isEmpty();
        assertThat(run(true, Listing.class))
                .singleElement()
                .satisfies(
                        failure -> assertThat(failure.getException())
                                .hasStackTraceContaining(
                                        "The tests cover 50.0% of the document's operations, and must cover 100.0%. Not covered:\n- addPet"));

        assertThat(run(true, Listing.class, Adding.class)).isEmpty();
        assertThat(ContractReport.fromJson(Files.readString(Path.of(REPORT + ".json")))
                        .coverage()
                        .missedResponses())
                .containsExactly("listPets 400");
        assertThat(Path.of(REPORT + ".html")).content().contains("addPet");
    }
}
