package io.openapivalidation;

import static io.openapivalidation.Fixtures.document;
import static io.openapivalidation.Fixtures.get;
import static io.openapivalidation.Fixtures.messages;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.http.Request;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.spi.SecurityHandler.Decision;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SecurityTest {
    private final OpenApiValidator.Builder builder = document("3.1.0", """
            security: [{oauth: [write]}, {key: [], basic: []}]
            paths: {/: {get: {parameters: [{name: q, in: query, required: true}]}}}
            components:
              securitySchemes:
                oauth: {type: oauth2}
                basic: {type: http, scheme: basic}
                key: {type: apiKey, in: query, name: key}
            """);

    private static Request bearer(String... tokens) {
        Request.Builder request = Request.builder("GET", "/?q=1");
        Arrays.stream(tokens).forEach(token -> request.header("Authorization", "Bearer " + token));
        return request.build();
    }

    private OpenApiValidator.Builder judged() {
        return builder.presenceOnly("key", "basic").securityHandler("oauth", (token, scopes, request) -> {
            if (token.equals("unknown")) {
                return Decision.UNAUTHORIZED;
            }
            return scopes.contains(token) ? Decision.ALLOW : Decision.FORBIDDEN;
        });
    }

    @Test
    void missingCredentialsEndTheCheckWithAChallenge() {
        ValidationReport report = builder.build().validateRequest(get("/"));
        assertThat(messages(report))
                .containsExactly(
                        "The request must carry a Bearer credential in the Authorization header, "
                                + "or an API key in the key query parameter and a Basic credential in the Authorization header.");
        assertThat(report.status()).isEqualTo(401);
        assertThat(report.replyHeaders()).isEqualTo(Map.of("WWW-Authenticate", "Bearer, Basic realm=\"api\""));
        assertThat(builder.build().validateRequest(bearer(" ")).status()).isEqualTo(401);
    }

    @Test
    void aHandlerAllowsOrDenies() {
        OpenApiValidator validator = judged().build();
        assertThat(validator.validateRequest(bearer("write")).isValid()).isTrue();
        assertThat(validator.validateRequest(bearer("unknown")).status()).isEqualTo(401);
        assertThat(validator.validateRequest(bearer("read")).status()).isEqualTo(403);
        assertThat(validator.validateRequest(bearer("write", "read")).status()).isEqualTo(401);
    }

    @Test
    void noRuleSilencesAHandler() {
        assertThat(builder.rule(Rule.of(Rule.Level.IGNORE))
                        .build()
                        .validateRequest(bearer())
                        .isValid())
                .isTrue();
        assertThat(judged().build().validateRequest(bearer("read")).status()).isEqualTo(403);
        assertThat(judged().build().validateRequest(bearer()).status()).isEqualTo(401);
    }

    @Test
    void aSchemeWithoutItsHandlerStopsStartUp() {
        assertThatThrownBy(builder.securityHandler("oauth", (token, scopes, request) -> Decision.ALLOW)
                        .presenceOnly("key")::build)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("scheme basic");
    }

    @Test
    void aMisnamedHandlerIsNamedBesideTheSchemeThatLacksOne() {
        assertThatThrownBy(builder.securityHandler("oath", (token, scopes, request) -> Decision.ALLOW)
                        .presenceOnly("key")::build)
                .hasMessageContaining("named oath")
                .isInstanceOfSatisfying(MissingSecurityHandlerException.class, e -> {
                    assertThat(e.schemes()).containsExactly("basic", "oauth");
                    assertThat(e.unusedHandlers()).containsExactly("oath");
                });
    }
}
