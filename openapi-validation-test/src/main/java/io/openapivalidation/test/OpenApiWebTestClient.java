package io.openapivalidation.test;

import io.openapivalidation.http.MessageBuilder;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.test.web.reactive.server.ExchangeResult;

/**
 * Validates the exchanges of Spring's {@code WebTestClient} against a contract, and throws {@link AssertionError} where they
 * disagree. The consumers are thread-safe, and work with Spring 6.2 and 7.
 *
 * <pre>{@code
 * client.get().uri("/v1/pets").exchange().expectBody().consumeWith(OpenApiWebTestClient.conformsTo(contract));
 * }</pre>
 *
 * <p>Given to the client builder's {@code entityExchangeResultConsumer}, one checks every exchange whose body a test expects.
 */
public final class OpenApiWebTestClient {
    private OpenApiWebTestClient() {}

    /** Returns a consumer that checks the request and the response. */
    public static <T extends ExchangeResult> Consumer<T> conformsTo(OpenApiContract contract) {
        return result -> contract.assertConforms(requestOf(result), responseOf(result));
    }

    /** Returns a consumer that checks only the response, for a test that sends a bad request on purpose. */
    public static <T extends ExchangeResult> Consumer<T> responseConformsTo(OpenApiContract contract) {
        return result -> contract.assertResponseConforms(requestOf(result), responseOf(result));
    }

    private static Request requestOf(ExchangeResult result) {
        Request.Builder request =
                Request.builder(result.getMethod().name(), result.getUrl().toASCIIString());
        fill(request, result.getRequestHeaders(), result.getRequestBodyContent());
        return request.build();
    }

    private static Response responseOf(ExchangeResult result) {
        Response.Builder response = Response.builder(result.getStatus().value());
        fill(response, result.getResponseHeaders(), result.getResponseBodyContent());
        return response.build();
    }

    private static void fill(MessageBuilder<?> message, HttpHeaders headers, byte @Nullable [] body) {
        // HttpHeaders is no map in Spring 7, but has this method in both lines.
        headers.forEach((name, values) -> values.forEach(value -> message.header(name, value)));
        if (body != null) {
            message.body(body);
        }
    }
}
