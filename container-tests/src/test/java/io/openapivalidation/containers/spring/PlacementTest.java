package io.openapivalidation.containers.spring;

import static io.openapivalidation.containers.app.Server.ANNOTATED;
import static io.openapivalidation.containers.app.Server.ENFORCING;
import static io.openapivalidation.containers.app.Server.SECURED;
import static io.openapivalidation.containers.client.Bodies.BAD;
import static io.openapivalidation.containers.client.Bodies.BAD_NAME;
import static io.openapivalidation.containers.client.Bodies.GOOD;
import static io.openapivalidation.containers.client.Bodies.pet;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.MeterRegistry;
import io.openapivalidation.containers.app.Logs;
import io.openapivalidation.containers.app.SpringApp;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Reply;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The filter among its neighbours: Security, CORS, metrics, Actuator and the paths that precede the document's. */
class PlacementTest {
    private static final String SHOP = "https://shop.example";
    private static final Call SHOP_PETS = Call.post("/shop/api/pets");

    @Test
    void securityAnswersBeforeTheFilter() {
        SECURED.send(SHOP_PETS.json(BAD)).assertStatus(401);
        SECURED.send(as("guest", SHOP_PETS).json(BAD)).assertStatus(403);
        assertThat(SECURED.witness().violations()).isEmpty();

        SECURED.assertRefuses(as("keeper", SHOP_PETS).json(BAD), 400, "/request/body/name");
        SECURED.send(as("keeper", SHOP_PETS).json(GOOD)).assertOk(GOOD);
    }

    @Test
    void aReplacedReplyKeepsSecuritysHeaders() {
        Reply reply = SECURED.send(as("keeper", Call.get("/shop/api/pets/13"))).assertRefused(500);

        assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
    }

    @Test
    void aFormThatTheCsrfCheckHasReadIsStillChecked() {
        Call form = as("keeper", Call.post("/shop/api/forms")).header("Cookie", "XSRF-TOKEN=token");

        SECURED.send(form.form("name=Rex")).assertStatus(403);
        SECURED.send(form.form("_csrf=token&name=Rex")).assertOk(pet("Rex"));
        SECURED.assertRefuses(form.form("_csrf=token&name=" + BAD_NAME), 400, "/request/body/name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/gateway", "/", "/api", "/api/pets"})
    void aForwardedPrefixTakesThePlaceOfTheContextPath(String prefix) {
        Call call = as("keeper", SHOP_PETS).header("X-Forwarded-Prefix", prefix);

        SECURED.send(call.json(GOOD)).assertOk(GOOD);
        SECURED.assertRefuses(call.json(BAD), 400, "/request/body/name");
    }

    @Test
    void aServletPrefixIsPartOfTheBasePath() {
        ANNOTATED.send(Call.post("/mvc/api/pets").json(GOOD)).assertOk(GOOD);
        ANNOTATED.assertRefuses(Call.post("/mvc/api/pets").json(BAD), 400, "/request/body/name");
    }

    @Test
    void aHandlerWithoutTheAnnotationIsLeftAlone() {
        ANNOTATED
                .send(Call.get("/mvc/api/later/callable?other=1&name=" + BAD_NAME))
                .assertOk(BAD);
        assertThat(ANNOTATED.witness().violations()).isEmpty();
    }

    @Test
    void aPreflightPassesAndSoDoesSpringsOwnOptionsReply() {
        Call options = Call.of("OPTIONS", "/api/pets");
        Reply reply = ENFORCING.send(options.header("Origin", SHOP).header("Access-Control-Request-Method", "POST"));

        assertThat(reply.assertStatus(200).header("Access-Control-Allow-Origin"))
                .isEqualTo(SHOP);
        assertThat(ENFORCING.send(options).assertStatus(200).header("Allow")).contains("POST");
    }

    @Test
    void aBrowserCanReadTheFiltersReplies() {
        for (Call call : List.of(Call.post("/api/pets").json(BAD), Call.get("/api/pets/13"))) {
            Reply reply = ENFORCING.send(call.header("Origin", SHOP));

            assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
            assertThat(reply.header("Access-Control-Allow-Origin"))
                    .as("%s", call)
                    .isEqualTo(SHOP);
        }
        Call stranger = Call.post("/api/pets").json(BAD).header("Origin", "https://other.example");
        assertThat(ENFORCING.send(stranger).header("Access-Control-Allow-Origin"))
                .isNull();
    }

    @Test
    void aRefusalIsTaggedWithItsRoute() {
        // The observation ends outside the filters that a test can wait for, but before the connection's next request.
        ENFORCING.converse(connection -> {
            connection.send(Call.post("/api/pets/1").json(GOOD)).assertRefused(415);
            return connection.send(Call.get("/api/pets/1"));
        });

        MeterRegistry meters = SpringApp.context(ENFORCING).getBean(MeterRegistry.class);
        assertThat(meters.find("http.server.requests")
                        .tags("status", "415", "method", "POST")
                        .timers())
                .anyMatch(timer -> String.valueOf(timer.getId().getTag("uri")).startsWith("/api/pets/{"));
    }

    @Test
    void aRefusedRouterFunctionIsTaggedLikeOneThatAnswers() {
        // The observation ends outside the filters that a test can wait for, but before the connection's next request.
        ENFORCING.converse(connection -> {
            connection.send(Call.get("/api/function/1?key=k")).assertOk(pet("Rex"));
            connection.send(Call.get("/api/function/2")).assertRefused(401);
            return connection.send(Call.get("/api/pets/1"));
        });

        assertThat(SpringApp.context(ENFORCING)
                        .getBean(MeterRegistry.class)
                        .find("http.server.requests")
                        .tags("uri", "/api/function/{id}")
                        .timers())
                .extracting(timer -> timer.getId().getTag("status"))
                .containsExactlyInAnyOrder("200", "401");
    }

    @Test
    void aForwardingViewIsChecked() {
        ENFORCING.assertRefuses(Call.get("/old-pets?limit=101"), 400, "/request/query/limit");
        ENFORCING.send(Call.get("/old-pets?limit=1&campaign=spring")).assertOk(pet("Rex"));
    }

    @Test
    void theFieldsOfAFormThatIsForwardedToAnOperationWithoutOneAreItsQuery() {
        Call call = Call.post("/outside/onward").header("X-By", "FORWARD").header("X-To", "/api/orders/query");

        ENFORCING.assertRefuses(call.form("limit=9999"), 400, "/request/query/limit");
        ENFORCING.send(call.form("limit=9&note=for+the+first+path")).assertOk(pet("Rex"));
    }

    @Test
    void aCsrfTokenMayBeInTheQuery() {
        Call form = as("keeper", Call.post("/shop/api/forms?_csrf=token")).header("Cookie", "XSRF-TOKEN=token");

        SECURED.send(form.form("name=Rex")).assertOk(pet("Rex"));
        ENFORCING.assertRefuses(Call.post("/api/forms?_csrf=token").form("name=Rex"), 400, "_csrf");
    }

    @Test
    void theStatusThatSecurityMakesOfAnExceptionIsLoggedAndCounted() {
        // Such an exchange ends outside the filters that a test can wait for, but before the connection's next request.
        List<String> log = Logs.during(
                SECURED,
                "WARN",
                () -> SECURED.converse(connection -> {
                    connection
                            .send(as("keeper", Call.get("/shop/api/keys?limit=many")))
                            .assertStatus(403);
                    return connection.send(as("keeper", Call.get("/shop/api/pets/1")));
                }));

        assertThat(log).singleElement().asString().contains("let through with 403");
        assertThat(SECURED.witness().counted()).containsExactly("keys 403", "getPet 200");
    }

    @Test
    void actuatorAndStaticFilesPassEvenUnderTheBasePath() {
        ENFORCING.send(Call.get("/api/actuator/health")).assertStatus(200);
        ENFORCING.send(Call.get("/api/site.css")).assertStatus(200);
        ENFORCING.assertRefuses(Call.get("/api/unknown"), 404, "INVALID_ROUTE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/pets;a=b", "/api;a=b/pets", "/api/p%65ts", "/%61pi/pets"})
    void anotherSpellingIsTheSameOperation(String path) {
        ENFORCING.send(Call.post(path).json(GOOD)).assertOk(GOOD);
        ENFORCING.assertRefuses(Call.post(path).json(BAD), 400, "/request/body/name");
    }

    private static Call as(String user, Call call) {
        return call.header(
                "Authorization", "Basic " + Base64.getEncoder().encodeToString((user + ":pw").getBytes(UTF_8)));
    }
}
