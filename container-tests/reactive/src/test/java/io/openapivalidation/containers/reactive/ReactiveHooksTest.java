package io.openapivalidation.containers.reactive;

import static io.openapivalidation.containers.client.Bodies.BAD;
import static io.openapivalidation.containers.client.Bodies.BAD_NAME;
import static io.openapivalidation.containers.client.Bodies.GOOD;
import static io.openapivalidation.containers.reactive.app.NettyServer.ALTERING;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.reactive.app.KennelHooks;
import io.openapivalidation.containers.reactive.app.NettyServer;
import io.openapivalidation.containers.reactive.app.Watchdogs;
import io.openapivalidation.enforcement.ExchangeResult;
import io.openapivalidation.enforcement.ValidationMode;
import io.openapivalidation.report.UncheckedReason;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Every hook blocks, so each of these tests also shows that it is called off the event loop. */
@ExtendWith(Watchdogs.class)
class ReactiveHooksTest {
    private static final Call BAD_REQUEST = Call.post("/kennel/pets").json(BAD);
    private static final Call BAD_RESPONSE = Call.get("/kennel/replies/mono?name=" + BAD_NAME);

    @Test
    void theWatchdogNoticesAHookOnAThreadThatMustNotBlock() {
        Mono.fromRunnable(Watchdogs::block).subscribeOn(Schedulers.parallel()).block();
        assertThat(Watchdogs.takeBlockingCalls()).isNotEmpty();
    }

    @Test
    void aSecurityHandlerDecidesAndNoBeforeHandlerOverrulesIt() throws IOException {
        Call call = Call.get("/kennel/secret").header("X-Hook", "repair");
        ALTERING.send(call.header("X-Key", "right")).assertOk("secret");
        ALTERING.send(call.header("X-Key", "wrong")).assertRefused(403);
        ALTERING.send(call).assertRefused(401);
        ALTERING.send(call.header("X-Key", "boom")).assertRefused(500, "could not be checked");
    }

    @Test
    void aDecoderReadsItsType() throws IOException {
        for (int i = 0; i < 2; i++) {
            ALTERING.send(Call.post("/kennel/ignoring").body("application/x-pet", "Rex"))
                    .assertStatus(403);
            ALTERING.send(Call.post("/kennel/ignoring").body("application/x-pet", BAD_NAME))
                    .assertRefused(400);
        }
    }

    @Test
    void aBeforeHandlerReplacesABodyOrAForm() throws IOException {
        ALTERING.send(BAD_REQUEST.header("X-Hook", "repair")).assertOk(Bodies.pet("Repaired"));
        ALTERING.send(Call.post("/kennel/forms").form("name=" + BAD_NAME).header("X-Hook", "repair"))
                .assertOk("name=Repaired quantity=null limit=null");
    }

    @Test
    void anErrorHandlerOrAnAdviceWritesTheRefusal() throws IOException {
        assertThat(ALTERING.send(BAD_REQUEST.header("X-Hook", "reply"))
                        .assertStatus(400)
                        .text())
                .isEqualTo("own reply");
        assertThat(ALTERING.send(BAD_RESPONSE.header("X-Hook", "reply"))
                        .assertStatus(500)
                        .text())
                .isEqualTo("own reply");
        assertThat(ALTERING.send(BAD_REQUEST.header("X-Hook", "advice"))
                        .assertStatus(422)
                        .text())
                .isEqualTo("REQUEST advised");
        assertThat(ALTERING.send(BAD_RESPONSE.header("X-Hook", "advice"))
                        .assertStatus(422)
                        .text())
                .isEqualTo("RESPONSE advised");
        ALTERING.send(BAD_REQUEST).assertRefused(400, "/request/body/name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"failing-reply", "failing-listener"})
    void aHookThatFailsGivesA500(String hook) throws IOException {
        ALTERING.send(BAD_REQUEST.header("X-Hook", hook)).assertRefused(500, "could not be checked");
        ALTERING.send(BAD_RESPONSE.header("X-Hook", hook))
                .assertRefused(500, "could not be checked", "was carried out");
    }

    @Test
    void aListenerHearsOfViolationsInEveryMode() throws IOException {
        ALTERING.send(Call.post("/kennel/routed").json(BAD));
        assertThat(KennelHooks.HEARD)
                .anyMatch(heard -> heard.mode() == ValidationMode.ENFORCE
                        && heard.report().operationId().equals(Optional.of("routed")));
        ALTERING.send(Call.post("/kennel/lenient").json(BAD)).assertOk(BAD);
        Watchdogs.until(() -> KennelHooks.HEARD.stream()
                        .filter(heard -> heard.mode() == ValidationMode.LOG_ONLY)
                        .count()
                == 2);
    }

    @Test
    void defaultsAreSet() throws IOException {
        ALTERING.send(Call.get("/kennel/pets?tag=a")).assertOk("limit=20 tags=1 en dark");
        ALTERING.send(Call.get("/kennel/pets?limit=5").header("Cookie", "theme=light"))
                .assertOk("limit=5 tags=0 en light");
    }

    @Test
    void propertiesAndHeadersAreStripped() throws IOException {
        assertThat(ALTERING.send(Call.get("/kennel/replies/mono"))
                        .assertOk(GOOD)
                        .headers())
                .doesNotContainKey("x-internal");
        assertThat(ALTERING.send(Call.get("/kennel/session"))
                        .assertStatus(200)
                        .headers()
                        .get("set-cookie"))
                .hasSize(1);
        ALTERING.send(Call.get("/kennel/replies/chunks?size=" + (NettyServer.MAX_BODY + 1)))
                .assertRefused(500, "too large");
    }

    @Test
    void theDocumentAnswersRoutesAndIsShown() throws IOException {
        ALTERING.send(Call.get("/kennel/planned")).assertOk(Bodies.pet("Example"));
        ALTERING.send(Call.get("/kennel/replies/unimplemented")).assertStatus(200);
        ALTERING.send(Call.get("/kennel/mapped")).assertOk("mapped");
        assertThat(ALTERING.send(Call.get("/kennel/docs")).assertStatus(302).header("Location"))
                .isEqualTo("docs/");
        assertThat(ALTERING.send(Call.get("/kennel/docs/")).assertStatus(200).text())
                .contains("swagger-ui");
    }

    @Test
    void anUndeclaredErrorIsReplacedIfErrorsAreEnforced() throws IOException {
        ALTERING.send(Call.get("/kennel/replies/gone")).assertRefused(500);
        ALTERING.send(Call.get("/kennel/replies/missing")).assertStatus(404);
    }

    @Test
    void whatIsNotSampledPassesAndIsCounted() throws IOException {
        ExchangeResult result = ALTERING.resultOf(Call.get("/kennel/pets/101"));
        assertThat(result.status()).isEqualTo(200);
        assertThat(result.unchecked()).contains(UncheckedReason.NOT_SAMPLED);
    }
}
