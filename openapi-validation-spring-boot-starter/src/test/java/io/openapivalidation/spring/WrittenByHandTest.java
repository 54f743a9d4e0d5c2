package io.openapivalidation.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.Violation;
import io.openapivalidation.servlet.ExchangeListener;
import io.openapivalidation.servlet.ExchangeOutcome;
import io.openapivalidation.spi.SecurityHandler;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Documents as people write them: with a local flaw, and with paths that Spring reads in a way of its own. */
class WrittenByHandTest {
    private static final String SPEC = "spec=classpath:written-by-hand.yaml";
    private static final String FLAW_LOGGED = "operations.addNote.mode=log-only";

    @RestController
    static class Blog {
        private final BlockingQueue<ExchangeOutcome> outcomes = new LinkedBlockingQueue<>();

        @GetMapping("/files/{*file}")
        String file(@PathVariable String file) {
            return "file " + file;
        }

        @GetMapping("/posts/{id}-{slug}")
        String post(@PathVariable String id) {
            return "post " + id;
        }

        @PostMapping("/notes")
        String note() {
            return "noted";
        }

        @Bean
        ExchangeListener listener() {
            return outcomes::add;
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Keys {
        @Bean
        SecurityHandler key() {
            return (credential, scopes, request) -> SecurityHandler.Decision.ALLOW;
        }
    }

    @Test
    void aFlawStopsStartUpOnlyWhereItIsEnforcedOrSecured() {
        assertThat(App.failure(List.of(Blog.class), SPEC))
                .contains(
                        "written-by-hand.yaml:26",
                        "It touches addNote.",
                        "set openapi.validation.operations.addNote.mode=log-only");
        assertThat(App.failure(List.of(Blog.class, Keys.class), SPEC, FLAW_LOGGED))
                .contains("It touches addNote.", "security.mode=log-only");
    }

    @Test
    void theRestIsCheckedAsTheControllersReadIt() throws Exception {
        try (App app = App.start(List.of(Blog.class), SPEC, FLAW_LOGGED)) {
            assertThat(app.post("/notes?draft=maybe", "{}", "X-Key", "k").body())
                    .isEqualTo("noted");
            ExchangeOutcome outcome = app.context.getBean(Blog.class).outcomes.poll(30, TimeUnit.SECONDS);
            assertThat(outcome.unchecked()).containsExactly(UncheckedReason.DOCUMENT_FLAW);
            assertThat(outcome.requestReport().orElseThrow().violations())
                    .extracting(Violation::location)
                    .containsExactly("/request/query/draft");

            assertThat(app.get("/files/a/b/c").body()).isEqualTo("file /a/b/c");
            assertThat(app.get("/files/a/b/cd").body()).contains("/request/path/file");

            assertThat(app.get("/posts/7-hello").body()).isEqualTo("post 7");
            assertThat(app.get("/posts/7-hello-world").body())
                    .as("Spring's id is 7-hello")
                    .contains("/request/path/id");
        }
    }
}
