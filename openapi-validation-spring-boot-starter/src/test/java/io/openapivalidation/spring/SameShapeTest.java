package io.openapivalidation.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.spi.SecurityHandler;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** An open operation is no way into the controller of a secured one that has the same path. */
class SameShapeTest {
    private static App app;

    @RestController
    static class Neighbours {
        @PostMapping("/rpc")
        String call() {
            return "open";
        }

        @PostMapping(path = "/rpc", params = "action=purge")
        String purge() {
            return "secured";
        }

        @GetMapping("/one")
        String both(@RequestParam List<String> action) {
            return action.get(0).equals("purge") ? "secured" : "open";
        }

        @GetMapping("/find")
        String byName() {
            return "open";
        }

        @GetMapping(path = "/find", params = "ssn")
        String byNumber() {
            return "secured";
        }

        @GetMapping("/v/{word:[a-z]+}")
        String word() {
            return "open";
        }

        @GetMapping("/v/{number:\\d+}")
        String number() {
            return "secured";
        }

        @Bean
        SecurityHandler key() {
            return (credential, scopes, request) -> SecurityHandler.Decision.ALLOW;
        }
    }

    @BeforeAll
    static void start() {
        app = App.start(List.of(Neighbours.class), "spec=classpath:same-shape.yaml", "mode=log-only");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @CsvSource({
        "POST, /rpc, /rpc?action=purge",
        "GET, /one?action=list, /one?action=purge",
        "GET, /find?first=a&last=b, /find?ssn=1",
        "GET, /v/bob, /v/5"
    })
    void eachGetsItsOwnRequests(String method, String open, String secured) throws Exception {
        assertThat(app.send(method, open, "").body()).isEqualTo("open");
        assertThat(app.send(method, secured, "").statusCode()).isEqualTo(401);
        assertThat(app.send(method, secured, "", "X-Key", "k").body()).isEqualTo("secured");
    }

    @ParameterizedTest
    @CsvSource({
        "POST, /rpc, action=purge",
        "GET, /one?action=purge&action=list, ''",
        "GET, /find?ssn=1&first=a&last=b, ''",
        "GET, /v/500, ''"
    })
    void noRequestWithoutAKeyReachesTheSecuredOne(String method, String url, String form) throws Exception {
        assertThat(app.send(method, url, form, "Content-Type", "application/x-www-form-urlencoded")
                        .statusCode())
                .isIn(401, 404);
    }
}
