package io.openapivalidation.enforcement.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.ExchangeResult;
import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.UnknownPathAction;
import io.openapivalidation.enforcement.ValidationMode;
import io.openapivalidation.enforcement.ValidationPolicy;
import io.openapivalidation.enforcement.internal.message.ProblemReply;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.http.Body;
import io.openapivalidation.report.UncheckedReason;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RequestCheckTest {
    private static final ValidationPolicy LOG_ONLY = ValidationPolicy.of(ValidationMode.LOG_ONLY);

    @Test
    void anEnforcedBodyIsReadFirstAndRefused() {
        Shop shop = new Shop(options -> options);
        RequestCheck check = shop.post("/api/pets").request();

        assertThat(check.checkHead()).isEqualTo(new RequestVerdict.ReadBody(true));
        assertThat(check.checkBody(SentBody.of(Shop.bytes(Shop.BAD), -1)))
                .isInstanceOfSatisfying(
                        RequestVerdict.InvalidRequest.class,
                        invalid -> assertThat(invalid.message().status()).isEqualTo(400));
        assertThat(shop.heard).hasSize(1);
    }

    @Test
    void aLogOnlyBodyIsWatchedAndReportedOnceAtTheEnd() {
        Shop shop = new Shop(options -> options.policy(LOG_ONLY));
        Exchange exchange = shop.post("/api/pets");

        assertThat(exchange.request().checkHead()).isEqualTo(new RequestVerdict.WatchBody(true));
        exchange.request().observeBody(SentBody.of(Shop.bytes(Shop.BAD), -1));
        assertThat(shop.heard).isEmpty();
        exchange.release();
        exchange.end(201);

        assertThat(shop.heard).extracting(InvalidMessage::mode).containsExactly(ValidationMode.LOG_ONLY);
        assertThat(shop.results).extracting(ExchangeResult::status).containsExactly(201);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{\"name\":7} | 1 | false", "{\"name\":{} | 0 | true", "{\"name\":7 | 0 | true"})
    void aCopyThatMayLackItsEndIsCheckedOnlyIfItIsWholeJson(String copy, int violations, boolean unchecked) {
        Shop shop = new Shop(options -> options.policy(LOG_ONLY));
        Exchange exchange = shop.post("/api/pets");
        exchange.request().checkHead();

        exchange.request().observeBody(SentBody.unfinished(Shop.bytes(copy), "application/json", false));
        exchange.end(200);

        assertThat(shop.heard).hasSize(violations);
        assertThat(shop.results.get(0).unchecked().contains(UncheckedReason.BODY_UNAVAILABLE))
                .isEqualTo(unchecked);
    }

    @Test
    void whatIsNotSampledIsCounted() {
        Shop shop =
                new Shop(options -> options.policy(ValidationPolicy.inherited().sampleRate(0)));
        Exchange exchange = shop.post("/api/pets");

        assertThat(exchange.request().checkHead()).isEqualTo(RequestVerdict.PROCEED);
        assertThat(exchange.response().capture()).isEqualTo(ResponseCheck.Capture.NONE);
        exchange.end(200);
        assertThat(shop.results.get(0).unchecked()).containsExactly(UncheckedReason.NOT_SAMPLED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/pets/", "/api//pets", "/api/toys/../pets", "/api%2Fpets"})
    void anotherSpellingOfAnEnforcedPathIsThatOperation(String path) {
        Shop shop = new Shop(options -> options.unknownPath(UnknownPathAction.PASS));

        assertThat(shop.post(path).target().operation()).isEqualTo(Shop.operation("addPet"));
    }

    @Test
    void aControllerGetsOnlyWhatWasCheckedAsItsOperation() {
        Shop shop = new Shop(options -> options.policy("addToy", LOG_ONLY));
        List<Operation> pets = List.of(Shop.operation("addPet"));

        assertThat(shop.post("/api/pets").admit("Pets.add", pets, "POST")).isEqualTo(RequestVerdict.PROCEED);
        assertThat(shop.post("/api/toys").admit("Pets.add", pets, "POST"))
                .isInstanceOf(RequestVerdict.InvalidRequest.class);
    }

    @Test
    void aFaultRefusesOnlyAnEnforcedRequest() {
        Shop shop = new Shop(options -> options.policy("addToy", LOG_ONLY));

        assertThat(shop.post("/api/pets").request().failed(new IllegalStateException()))
                .isEqualTo(new RequestVerdict.UncheckableRequest(ProblemReply.FAULT));
        assertThat(shop.post("/api/toys").request().failed(new IllegalStateException()))
                .isEqualTo(RequestVerdict.PROCEED);
    }

    @ParameterizedTest
    @CsvSource({"50000, 1000000, 0", "50000, 40000, 503", "200000, 1000000, 413"})
    void inflatedBytesCountAgainstTheBudgetAndTheLimit(int inflated, long budget, int refusal) throws IOException {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(compressed)) {
            out.write((Shop.GOOD + " ".repeat(inflated)).getBytes(UTF_8));
        }
        RequestCheck check = new Shop(options -> options.maxBufferedSize(budget))
                .post("/api/pets", "Content-Encoding", "gzip")
                .request();
        check.checkHead();

        RequestVerdict verdict =
                check.checkBody(SentBody.of(new Body.Bytes(compressed.toByteArray(), compressed.size()), -1));

        int status = verdict instanceof RequestVerdict.InvalidRequest invalid
                ? invalid.message().status()
                : verdict instanceof RequestVerdict.UncheckableRequest other
                        ? other.reply().details().status()
                        : 0;
        assertThat(status).isEqualTo(refusal);
    }
}
