package io.openapivalidation.spring.internal.reactive;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.servlet.ValidationFailure;
import io.openapivalidation.spring.OpenApiValidationException;
import io.openapivalidation.spring.internal.document.ConfiguredDocument;
import io.openapivalidation.spring.internal.document.ConfiguredDocuments;
import io.openapivalidation.spring.internal.properties.OpenApiValidationProperties;
import io.openapivalidation.spring.internal.setup.SetupException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.context.ApplicationContext;
import org.springframework.web.reactive.DispatchExceptionHandler;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Hands a refusal to the application's controller advice, which an error in a filter would never reach. */
final class ReactiveAdvice {
    private final Set<OpenApiValidator> documents = new HashSet<>();
    private final List<DispatchExceptionHandler> handlers;
    private final List<HandlerResultHandler> writers;

    ReactiveAdvice(ApplicationContext context, ConfiguredDocuments all) {
        handlers = WebFluxMappings.sorted(context, DispatchExceptionHandler.class);
        writers = WebFluxMappings.sorted(context, HandlerResultHandler.class);
        for (ConfiguredDocument document : all.all()) {
            if (document.properties().errorHandling() != OpenApiValidationProperties.ErrorHandling.EXCEPTION) {
                continue;
            }
            if (handlers.isEmpty()) {
                throw new SetupException(
                        document.prefix()
                                + ".error-handling=exception needs controller advice, which this application's WebFlux set-up does not call.",
                        "Remove the property, and write refusals in a ReactiveErrorHandler bean.");
            }
            documents.add(document.validator());
        }
    }

    /** Returns whether an advice has answered. */
    Mono<Boolean> offer(OpenApiValidator document, InvalidMessage invalid, ServerWebExchange exchange) {
        if (!documents.contains(document)) {
            return Mono.just(false);
        }
        // What the controller could produce does not bind the advice.
        exchange.getAttributes().remove(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE);
        OpenApiValidationException refusal = new OpenApiValidationException(ValidationFailure.of(invalid));
        return handlers.get(0)
                .handleError(exchange, refusal)
                .flatMap(result -> writers.stream()
                        .filter(writer -> writer.supports(result))
                        .findFirst()
                        .orElseThrow()
                        .handleResult(exchange, result))
                .thenReturn(true)
                .onErrorReturn(refusal::equals, false);
    }
}
