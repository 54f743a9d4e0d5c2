package io.openapivalidation.containers.servlet;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A request that the application sends on to an operation is checked as that operation. */
class DispatchTest {
    private static final String ECHO = "/api/raw/echo";

    /** Sends a request on from a filter before ours, or from a servlet that is no part of the API. */
    private static Call onward(String by, String query, String to) {
        Call call = Call.post("/outside/onward" + query);
        return by.equals("EARLIER_FILTER")
                ? call.header("X-Forward-First", to)
                : call.header("X-By", by).header("X-To", to);
    }

    @ParameterizedTest
    @ValueSource(strings = {"EARLIER_FILTER", "FORWARD", "ASYNC"})
    void itIsCheckedAndCountedOnce(String by) {
        Call call = onward(by, "", ECHO);

        Server.ENFORCING.assertRefuses(call.json(Bodies.BAD), 400, "/request/body/name");
        assertThat(Server.ENFORCING.witness().counted()).containsExactly("echo 400");

        Server.ENFORCING.send(call.json(Bodies.GOOD)).assertOk(Bodies.GOOD);
        assertThat(Server.ENFORCING.witness().counted()).containsExactly("echo 200");
        Server.ENFORCING.assertFoundNothing();

        Differences.assertNone(call.json(Bodies.BAD));
        assertThat(Server.LOG_ONLY.witness().violations()).containsExactly("/request/body/name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"EARLIER_FILTER", "FORWARD", "ASYNC"})
    void securityAndTheResponseAreCheckedToo(String by) {
        Server.ENFORCING.assertRefuses(get(onward(by, "", "/api/raw/secret")), 401);

        Call reply = get(onward(by, "", "/api/raw/reply"));
        Server.ENFORCING.send(reply.header("X-Name", "Rex")).assertOk(Bodies.pet("Rex"));
        Server.ENFORCING.send(reply.header("X-Name", Bodies.BAD_NAME)).assertRefused(500);
    }

    @ParameterizedTest
    @ValueSource(strings = {"EARLIER_FILTER", "FORWARD", "ASYNC"})
    void theClientsQueryCountsBesideThatOfTheDispatch(String by) {
        Server.ENFORCING.assertRefuses(
                onward(by, "?dry=maybe", ECHO + "?from=legacy").json(Bodies.GOOD), 400, "/request/query/dry");
        Server.ENFORCING
                .send(onward(by, "?dry=true", ECHO + "?dry=true&from=legacy").json(Bodies.GOOD))
                .assertOk(Bodies.GOOD);

        Call overridden = get(onward(by, "?key=k&limit=many", "/api/raw/secret?limit=5"));
        Server.ENFORCING.send(overridden.header("Authorization", "Bearer t")).assertOk("limit 5");
    }

    @Test
    void anIncludeDoesNotReachTheServletEither() {
        Server.ENFORCING.send(onward("INCLUDE", "", ECHO).json(Bodies.BAD));

        assertThat(Server.ENFORCING.witness().handled()).isEmpty();
        assertThat(Server.ENFORCING.witness().violations()).containsExactly("/request/body/name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"FORWARD", "ASYNC"})
    void oneOperationMayHandItsRequestToAnother(String by) {
        Call call = Call.post("/api/raw/onward?note=hello").header("X-By", by).header("X-To", ECHO);

        Server.ENFORCING.send(call.json(Bodies.GOOD)).assertOk(Bodies.GOOD);
        assertThat(Server.ENFORCING.witness().counted()).containsExactlyInAnyOrder("onward 200", "echo 200");
        Server.ENFORCING.assertRefuses(call.json(Bodies.BAD), 400, "/request/body/name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"EARLIER_FILTER", "FORWARD", "ASYNC"})
    void aPathThatOnlyTheApplicationKnowsIsNotRefused(String by) {
        Server.ENFORCING.send(onward(by, "", "/api/raw/access-denied")).assertOk("reached");

        assertThat(Server.ENFORCING.witness().counted()).containsExactly("none 200");
        assertThat(Server.ENFORCING.witness().unchecked()).isNotEmpty();
    }

    private static Call get(Call call) {
        return new Call("GET", call.target(), call.headers(), call.content(), false);
    }
}
