package io.openapivalidation.webflux.internal.exchange;

import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.internal.binding.BindingCheck;
import io.openapivalidation.enforcement.internal.exchange.ExchangeOrigin;
import io.openapivalidation.enforcement.internal.exchange.RequestLine;
import io.openapivalidation.report.Violation;
import io.openapivalidation.webflux.internal.body.SpringHeaders;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.springframework.http.HttpHeaders;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A reactive request, as the decisions know it. They announce a violation wherever they run, so it is kept until {@link #tellListeners}. */
final class ReactiveOrigin implements ExchangeOrigin {
    private static final String CSRF_FIELD = "_csrf";
    private static final String CSRF_ATTRIBUTE = "org.springframework.security.web.server.csrf.CsrfToken";

    private final RequestLine line;
    private final ServerWebExchange exchange;
    private final ReactiveHooks hooks;
    private final Queue<InvalidMessage> untold = new ConcurrentLinkedQueue<>();

    ReactiveOrigin(RequestLine line, ServerWebExchange exchange, ReactiveHooks hooks) {
        this.line = line;
        this.exchange = exchange;
        this.hooks = hooks;
    }

    @Override
    public RequestLine line() {
        return line;
    }

    @Override
    public List<Consumer<InvalidMessage>> violationListeners() {
        return List.of(untold::add);
    }

    Mono<Void> tellListeners() {
        List<Mono<Void>> calls = new ArrayList<>(0);
        for (InvalidMessage invalid = untold.poll(); invalid != null; invalid = untold.poll()) {
            calls.add(hooks.tell(invalid, exchange));
        }
        return calls.isEmpty()
                ? Mono.empty()
                : Flux.fromIterable(calls).concatMapDelayError(call -> call).then();
    }

    /** Spring Security's filter leaves its token in an attribute. */
    @Override
    public boolean excuses(Violation violation) {
        return exchange.getAttributes().containsKey(CSRF_ATTRIBUTE)
                && BindingCheck.undeclaredParameter(
                                violation,
                                SpringHeaders.first(exchange.getRequest().getHeaders(), HttpHeaders.CONTENT_TYPE))
                        .filter(CSRF_FIELD::equals)
                        .isPresent();
    }

    ServerWebExchange exchange() {
        return exchange;
    }

    ReactiveHooks hooks() {
        return hooks;
    }
}
