package io.openapivalidation.webflux.internal.framework;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.internal.path.RequestPath;
import io.openapivalidation.enforcement.internal.routing.ApplicationRoutes;
import io.openapivalidation.enforcement.internal.routing.Destination;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The application behind the filter, whose handler mappings have the last word on where a request goes. Thread-safe. */
public interface ReactiveFramework {
    /** For an application about which nothing more is known. */
    ReactiveFramework NONE = new ReactiveFramework() {};

    default ApplicationRoutes routes() {
        return new ApplicationRoutes() {};
    }

    /** Returns the context path that the application is configured with, which a proxy's prefix may have replaced in a request. */
    default String deployedContextPath(ServerHttpRequest request) {
        return request.getPath().contextPath().value();
    }

    /** Asks the handler mappings, and leaves the exchange as it was. A good request is spared this. */
    default Mono<Destination> find(ServerWebExchange exchange) {
        return Mono.just(Destination.of(Destination.Kind.OTHER));
    }

    /** Adds what the framework would have added to a reply of its own, such as CORS headers. */
    default Mono<Void> prepareReply(ServerWebExchange exchange, RequestPath path, @Nullable Operation operation) {
        return Mono.empty();
    }

    /** Offers a refusal to the controller advice, if that is what the document's settings ask for. Returns whether it has answered. */
    default Mono<Boolean> offerToAdvice(OpenApiValidator document, InvalidMessage invalid, ServerWebExchange exchange) {
        return Mono.just(false);
    }

    default UploadSettings uploads() {
        return UploadSettings.DEFAULT;
    }
}
