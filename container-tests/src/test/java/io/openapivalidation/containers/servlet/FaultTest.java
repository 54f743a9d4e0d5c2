package io.openapivalidation.containers.servlet;

import static io.openapivalidation.containers.app.Server.ENFORCING_LOGGED;
import static io.openapivalidation.containers.app.Server.LOG_ONLY;
import static io.openapivalidation.containers.client.Bodies.BAD;
import static io.openapivalidation.containers.client.Bodies.BAD_NAME;
import static io.openapivalidation.containers.client.Bodies.petWith;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.Logs;
import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.app.Writing;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Reply;
import io.openapivalidation.report.UncheckedReason;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The format "fragile" throws in the middle of a check, which stands for any fault of the validator. */
class FaultTest {
    private static final String FRAGILE = petWith("fragile", "\"x\"");
    private static final Call ECHO = Call.post("/api/raw/echo");

    @Test
    void aFaultOfTheValidatorLeavesALogOnlyExchangeWhole() {
        LOG_ONLY.send(ECHO.json(FRAGILE)).assertOk(FRAGILE);
        LOG_ONLY.assertUnchecked(UncheckedReason.INTERNAL_ERROR);

        LOG_ONLY.send(fragileReply()).assertStatus(200);
        LOG_ONLY.assertUnchecked(UncheckedReason.INTERNAL_ERROR);
    }

    @Test
    void aFaultOfTheValidatorIsALogged500WhenEnforcing() {
        List<String> log = Logs.during(ENFORCING_LOGGED, "ERROR", () -> {
            ENFORCING_LOGGED.assertRefuses(ECHO.json(FRAGILE), 500);
            assertThat(ENFORCING_LOGGED.send(fragileReply()).assertRefused(500).text())
                    .doesNotContain("Rex", "format failed");
        });

        assertThat(log).anyMatch(entry -> entry.contains("IllegalStateException") && entry.contains("Listeners."));
    }

    @Test
    void aFaultOfAListenerLeavesALogOnlyExchangeWhole() {
        withBrokenListener(LOG_ONLY, ECHO.json(BAD)).assertOk(BAD);
        withBrokenListener(LOG_ONLY, Writing.STREAM.call(BAD_NAME)).assertOk(BAD);
    }

    @Test
    void aFaultOfAListenerIsALogged500WhenEnforcing() {
        List<String> log = Logs.during(ENFORCING_LOGGED, "ERROR", () -> {
            withBrokenListener(ENFORCING_LOGGED, ECHO.json(BAD)).assertRefused(500);
            assertThat(ENFORCING_LOGGED.witness().handled()).isEmpty();
            withBrokenListener(ENFORCING_LOGGED, Writing.STREAM.call(BAD_NAME)).assertRefused(500);
        });

        assertThat(log).anyMatch(entry -> entry.contains("IllegalStateException") && entry.contains("Witness.heard"));
    }

    /** The servlet puts the name between quotes as it is, so a name can add a property. */
    private static Call fragileReply() {
        return Writing.STREAM.call("Rex\",\"fragile\":\"x");
    }

    private static Reply withBrokenListener(Server server, Call call) {
        return server.converse(connection -> {
            server.witness().breakListener();
            return connection.send(call);
        });
    }
}
