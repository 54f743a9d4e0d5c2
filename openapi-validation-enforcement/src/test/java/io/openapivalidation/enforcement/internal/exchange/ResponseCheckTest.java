package io.openapivalidation.enforcement.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.OverLimitAction;
import io.openapivalidation.enforcement.internal.message.CapturedReply;
import io.openapivalidation.enforcement.internal.message.ProblemReply;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Response;
import io.openapivalidation.report.UncheckedReason;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResponseCheckTest {
    private static ResponseVerdict judge(UnaryOperator<EnforcementOptions.Builder> options, CapturedReply reply) {
        return new Shop(options).post("/api/pets").response().judge(reply);
    }

    private static Response replacement(ResponseVerdict verdict) {
        return (verdict instanceof ResponseVerdict.InvalidResponse invalid
                        ? ProblemReply.of(invalid.message(), false)
                        : ((ResponseVerdict.UncheckableResponse) verdict).reply())
                .toResponse();
    }

    private static void assertInvitesNoRetry(ResponseVerdict verdict) {
        Response reply = replacement(verdict);
        assertThat(reply.status()).isEqualTo(500);
        assertThat(reply.headers().all("Retry-After")).isEmpty();
        assertThat(new String(((Body.Bytes) reply.body()).array(), UTF_8)).contains("The request was carried out");
    }

    @Test
    void anInvalidSuccessIsReplacedAndAnInvalidErrorIsSent() {
        assertThat(judge(options -> options, Shop.reply(200, Shop.GOOD))).isEqualTo(ResponseVerdict.SEND);
        assertInvitesNoRetry(judge(options -> options, Shop.reply(200, Shop.BAD)));
        assertThat(judge(options -> options, Shop.reply(404, Shop.BAD))).isEqualTo(ResponseVerdict.SEND);
        assertInvitesNoRetry(judge(options -> options.validateResponseErrors(true), Shop.reply(404, Shop.BAD)));
    }

    @ParameterizedTest
    @EnumSource(names = {"OVER_LIMIT", "OVERLOADED"})
    void aReplyThatCannotBeHeldPassesUnlessItMustNot(UncheckedReason why) {
        CapturedReply reply = Shop.reply(200, Shop.GOOD).lacking(why);
        Shop shop = new Shop(options -> options);
        Exchange exchange = shop.post("/api/pets");

        assertThat(exchange.response().judge(reply)).isEqualTo(ResponseVerdict.SEND);
        exchange.end(200);
        assertThat(shop.results.get(0).unchecked()).containsExactly(why);

        assertInvitesNoRetry(judge(options -> options.responseOverLimit(OverLimitAction.REFUSE), reply));
        assertInvitesNoRetry(judge(options -> options.stripResponseProperties(true), reply));
    }

    @Test
    void aReplyThatIsTooDeepToCheckPassesToo() {
        assertThat(judge(options -> options, Shop.reply(200, "{\"a\":" + "[".repeat(300) + "]".repeat(300) + "}")))
                .isEqualTo(ResponseVerdict.SEND);
    }

    @Test
    void aStrippedReplyTakesThePlaceOfTheApplications() {
        assertThat(judge(
                        options -> options.stripResponseProperties(true),
                        Shop.reply(200, "{\"name\":\"Rex\",\"secret\":1}")))
                .isInstanceOfSatisfying(
                        ResponseVerdict.SendAltered.class,
                        altered -> assertThat(altered.response().body()).isEqualTo(Shop.bytes(Shop.GOOD)));
    }
}
