package io.openapivalidation.enforcement.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.ExchangeResult;
import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.internal.message.CapturedReply;
import io.openapivalidation.enforcement.internal.path.RequestPath;
import io.openapivalidation.enforcement.internal.routing.ApplicationRoutes;
import io.openapivalidation.enforcement.internal.routing.IncomingRequest;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.slf4j.helpers.NOPLogger;

/** A small API and its enforcer, with no server: a test plays the adapter. */
final class Shop {
    static final String GOOD = "{\"name\":\"Rex\"}";
    static final String BAD = "{\"name\":7}";
    static final int MAX_BODY_SIZE = 100_000;

    private static final OpenApiValidator VALIDATOR = OpenApiValidator.builder()
            .documentText("""
            openapi: 3.0.3
            info: {title: Shop, version: "1"}
            servers: [{url: /api}]
            paths:
              /pets:
                post:
                  operationId: addPet
                  requestBody:
                    content: &pet
                      application/json: {schema: {type: object, properties: {name: {type: string}}}}
                  responses:
                    default: {description: A pet., content: *pet}
              /toys:
                post: {operationId: addToy, responses: {"204": {description: Nothing.}}}
            """)
            .maxRequestBodySize(MAX_BODY_SIZE)
            .maxResponseBodySize(MAX_BODY_SIZE)
            .build();

    final List<ExchangeResult> results = new ArrayList<>();
    final List<InvalidMessage> heard = new ArrayList<>();
    private final Enforcer enforcer;

    Shop(UnaryOperator<EnforcementOptions.Builder> options) {
        enforcer = new Enforcer(
                List.of(options.apply(EnforcementOptions.builder(VALIDATOR))
                        .exchangeListener(results::add)
                        .build()),
                new ApplicationRoutes() {},
                NOPLogger.NOP_LOGGER);
    }

    static Operation operation(String id) {
        return VALIDATOR.operation(id).orElseThrow();
    }

    static Body.Bytes bytes(String text) {
        return new Body.Bytes(text.getBytes(UTF_8), text.length());
    }

    static CapturedReply reply(int status, String json) {
        return CapturedReply.whole(Response.builder(status)
                .header("Content-Type", "application/json")
                .body(json)
                .build());
    }

    Exchange post(String path, String... headers) {
        Post request = new Post(new RequestPath(path, "", ""), List.of(headers), heard);
        return enforcer.begin(
                enforcer.targets().settle(enforcer.targets().guess(request), null), request, enforcer.newStopwatch());
    }

    private record Post(RequestPath path, List<String> headers, List<InvalidMessage> heard)
            implements IncomingRequest, ExchangeOrigin {
        @Override
        public String method() {
            return "POST";
        }

        @Override
        public boolean hasHeader(String name) {
            return headers.contains(name);
        }

        @Override
        public Request head(String spelling) {
            Request.Builder head = Request.builder("POST", spelling).header("Content-Type", "application/json");
            for (int i = 0; i < headers.size(); i += 2) {
                head.header(headers.get(i), headers.get(i + 1));
            }
            return head.build();
        }

        @Override
        public RequestLine line() {
            return RequestLine.of(this);
        }

        @Override
        public List<Consumer<InvalidMessage>> violationListeners() {
            return List.of(heard::add);
        }
    }
}
