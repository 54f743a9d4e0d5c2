package io.openapivalidation;

import static io.openapivalidation.Fixtures.document;
import static io.openapivalidation.Fixtures.faults;
import static io.openapivalidation.Fixtures.get;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebhooksAndCallbacksTest {
    private final OpenApiValidator validator = document("3.1.0", """
            webhooks:
              shipped: {$ref: '#/components/pathItems/Event'}
            paths:
              /topics/{topic}:
                post:
                  operationId: subscribe
                  callbacks:
                    onEvent:
                      '{$request.body#/sink}/{$request.path.topic}?id={$response.header.X-Id}': {$ref: '#/components/pathItems/Event'}
            components:
              pathItems:
                Event:
                  post:
                    requestBody: {content: {application/json: {schema: {required: [id]}}}}
                    responses: {'204': {description: Heard}}
            """).build();
    private final Callback callback =
            validator.operation("subscribe").orElseThrow().callback("onEvent").orElseThrow();

    private static Request event(String url, String json) {
        return Request.builder("POST", url)
                .header("Content-Type", "application/json")
                .body(json)
                .build();
    }

    @Test
    void aWebhookIsCheckedAtAnyUrl() {
        Operation shipped = validator.webhook("shipped").orElseThrow();
        assertThat(faults(shipped.validateRequest(event("/any/where", "{}"))))
                .containsExactly("required /request/body/id");
        assertThat(shipped.validateRequest(get("/any/where")).status()).isEqualTo(405);
        assertThat(validator.webhook("shipped", "PUT")).isEmpty();
    }

    @Test
    void aCallbackAloneIsCheckedButForItsUrl() {
        assertThat(faults(callback.validateRequest(event("/any?token=1", "{}"))))
                .containsExactly("required /request/body/id");
        assertThat(faults(callback.validateResponse(
                        event("/any", "{}"), Response.builder(200).build())))
                .containsExactly("responses /response/status");
    }

    @ParameterizedTest
    @CsvSource({
        "https://example.org/hooks/news?id=7, 200",
        "HTTPS://EXAMPLE.org:443/hooks/n%65ws?id=7, 200",
        "/hooks/news?id=7, 200",
        "https://example.net/hooks/news?id=7, 404",
        "https://example.org/hooks/other?id=7, 404",
        "https://example.org/hooks/news?id=8, 404",
        "https://example.org/hooks/news?id=7&extra=1, 400"
    })
    void withTheOriginalExchangeItsUrlIsCheckedToo(String url, int status) {
        Request original = event("/topics/news", "{\"sink\":\"https://example.org/hooks\"}");
        Response reply = Response.builder(201).header("X-Id", "7").build();
        assertThat(callback.validateRequest(event(url, "{\"id\":1}"), original, reply)
                        .status())
                .isEqualTo(status);
    }

    @Test
    void aWebhookChecksThePathValuesThatItIsGivenAndTakesItsSubscribersQuery() {
        Operation hook = Fixtures.document("3.1.0", """
                webhooks:
                  paid:
                    get:
                      parameters:
                        - {name: shop, in: path, required: true, schema: {type: integer}}
                        - {name: try, in: query, schema: {type: integer}}
                """).build().webhook("paid").orElseThrow();

        assertThat(faults(hook.validateRequest(get("/any?token=1")))).isEmpty();
        assertThat(faults(hook.validateRequest(get("/any?try=x")))).containsExactly("type /request/query/try");
        assertThat(faults(hook.validateRequest(get("/any?token=1"), Map.of("shop", "7"))))
                .isEmpty();
        assertThat(faults(hook.validateRequest(get("/any"), Map.of("shop", "x"))))
                .containsExactly("type /request/path/shop");
    }

    @Test
    void aCallbackIsFoundByItsOperationId() {
        OpenApiValidator api = Fixtures.document("3.1.0", """
                paths:
                  /orders:
                    get:
                      operationId: order
                      callbacks: {events: {'{$request.query.url}': {post: {operationId: paid}, put: {operationId: sent}}}}
                """).build();

        assertThat(api.operation("sent").orElseThrow().method()).isEqualTo("PUT");
        assertThat(api.callback("sent").orElseThrow().operations())
                .extracting(Operation::id)
                .containsExactly("sent");
        assertThat(api.operation("order")
                        .orElseThrow()
                        .callback("paid")
                        .orElseThrow()
                        .operations())
                .extracting(Operation::id)
                .containsExactly("paid");
        assertThat(api.callback("order")).isEmpty();
    }
}
