package io.openapivalidation.webflux;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.webflux.internal.exchange.ReactiveExchanges;
import io.openapivalidation.webflux.internal.framework.ReactiveFramework;
import io.openapivalidation.webflux.internal.work.Workers;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Holds the requests and responses of a WebFlux application or a Spring Cloud Gateway to OpenAPI documents. Put it after the
 * filters that authenticate or that rewrite paths and methods. It never waits on an event loop. Thread-safe.
 *
 * <pre>{@code
 * OpenApiValidationWebFilter.builder(EnforcementOptions.builder(validator).policy(ValidationPolicy.of(ValidationMode.LOG_ONLY)).build()).build()
 * }</pre>
 */
public final class OpenApiValidationWebFilter implements WebFilter, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(OpenApiValidationWebFilter.class);

    private final ReactiveExchanges exchanges;

    /** Creates a filter that enforces a document with the default options. */
    public OpenApiValidationWebFilter(OpenApiValidator validator) {
        this(builder(EnforcementOptions.builder(validator).build()), ReactiveFramework.NONE);
    }

    private OpenApiValidationWebFilter(Builder builder, ReactiveFramework framework) {
        exchanges = new ReactiveExchanges(
                builder.documents.stream()
                        .map(document -> withListeners(document, builder.exchangeListeners))
                        .toList(),
                new ReactiveUserHooks(
                        List.copyOf(builder.beforeHandlers),
                        List.copyOf(builder.errorHandlers),
                        List.copyOf(builder.violationListeners)),
                framework,
                LOG);
    }

    private static EnforcementOptions withListeners(
            EnforcementOptions document, List<ReactiveExchangeListener> listeners) {
        EnforcementOptions.Builder options = document.toBuilder();
        for (ReactiveExchangeListener listener : listeners) {
            options.exchangeListener(result -> Workers.run(() -> listener.onExchange(result))
                    .subscribe(null, failure -> LOG.error("An exchange listener has failed.", failure)));
        }
        return options.build();
    }

    /** Starts a filter for one document or several. A request belongs to the first that has an operation for it. */
    public static Builder builder(EnforcementOptions... documents) {
        return new Builder(List.of(documents));
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        return exchanges.filter(exchange, chain);
    }

    /** Logs how many lines the rate limit has left out since the last of their kind. Spring calls it when a bean is destroyed. */
    @Override
    public void close() {
        exchanges.flushLog();
    }

    /** Builds an {@link OpenApiValidationWebFilter}. Handlers and listeners serve all documents, in the order added. Not thread-safe. */
    public static final class Builder {
        private final List<EnforcementOptions> documents;
        private final List<ReactiveBeforeHandler> beforeHandlers = new ArrayList<>();
        private final List<ReactiveErrorHandler> errorHandlers = new ArrayList<>();
        private final List<ReactiveViolationListener> violationListeners = new ArrayList<>();
        private final List<ReactiveExchangeListener> exchangeListeners = new ArrayList<>();

        private Builder(List<EnforcementOptions> documents) {
            this.documents = documents;
        }

        /** Adds a handler that may let an invalid request go on. The first that returns a request wins. */
        public Builder beforeHandler(ReactiveBeforeHandler handler) {
            beforeHandlers.add(requireNonNull(handler, "handler"));
            return this;
        }

        /** Adds a handler that may write refusals. By default they are problem details. */
        public Builder errorHandler(ReactiveErrorHandler handler) {
            errorHandlers.add(requireNonNull(handler, "handler"));
            return this;
        }

        /** Adds a listener for violations. */
        public Builder violationListener(ReactiveViolationListener listener) {
            violationListeners.add(requireNonNull(listener, "listener"));
            return this;
        }

        /** Adds a listener for exchanges. */
        public Builder exchangeListener(ReactiveExchangeListener listener) {
            exchangeListeners.add(requireNonNull(listener, "listener"));
            return this;
        }

        /**
         * Returns the filter.
         *
         * @throws IllegalArgumentException if it has no document
         */
        public OpenApiValidationWebFilter build() {
            return buildBefore(ReactiveFramework.NONE);
        }

        /**
         * Returns a filter that knows the application behind it. It is for the starter alone, and as internal as its parameter's type.
         *
         * @hidden
         */
        @SuppressWarnings("InvalidBlockTag") // Javadoc knows the tag; Error Prone does not.
        public OpenApiValidationWebFilter buildBefore(ReactiveFramework framework) {
            return new OpenApiValidationWebFilter(this, framework);
        }
    }
}
