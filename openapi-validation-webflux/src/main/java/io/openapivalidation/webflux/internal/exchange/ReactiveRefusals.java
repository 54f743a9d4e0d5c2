package io.openapivalidation.webflux.internal.exchange;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.internal.exchange.RequestVerdict;
import io.openapivalidation.enforcement.internal.message.ProblemReply;
import io.openapivalidation.webflux.internal.response.ReplyReset;
import io.openapivalidation.webflux.internal.response.WebResponses;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Writes the filter's own replies: through an error handler of the user's if one will, and otherwise as problem details. */
final class ReactiveRefusals {
    private final ExchangeParts parts;

    ReactiveRefusals(ExchangeParts parts) {
        this.parts = parts;
    }

    /** @param exchange has the server's response, or a wrapper that copies it */
    Mono<Void> refuseRequest(RequestVerdict verdict, ServerWebExchange exchange) {
        Operation operation = parts.decisions().target().operation();
        return noteRefusal()
                .then(Mono.defer(() -> parts.framework().prepareReply(parts.web(), parts.path(), operation))
                        .onErrorResume(parts::fault))
                .then(Mono.defer(() -> verdict instanceof RequestVerdict.InvalidRequest invalid
                        ? write(invalid.message(), exchange)
                        : write(((RequestVerdict.UncheckableRequest) verdict).reply(), exchange)));
    }

    Mono<Void> replaceResponse(InvalidMessage invalid, ReplyReset reset) {
        return noteRefusal().then(Mono.defer(() -> {
            reset.clear();
            return write(invalid, parts.web());
        }));
    }

    Mono<Void> replaceResponse(ProblemReply problem, ReplyReset reset) {
        return noteRefusal().then(Mono.defer(() -> {
            reset.clear();
            return write(problem, parts.web());
        }));
    }

    private Mono<Void> noteRefusal() {
        return parts.steps().run(true, parts.decisions().findings()::refused);
    }

    private Mono<Void> write(InvalidMessage invalid, ServerWebExchange exchange) {
        EnforcementOptions options = parts.decisions().target().options();
        ServerHttpResponse response = exchange.getResponse();
        ReplyReset beforeHandlers = new ReplyReset(response);
        response.setRawStatusCode(invalid.status());
        invalid.report().replyHeaders().forEach(response.getHeaders()::set);
        return parts.origin()
                .tellListeners()
                .then(parts.origin().hooks().writeError(invalid, exchange))
                .flatMap(written -> written
                        ? Mono.just(true)
                        : parts.framework().offerToAdvice(options.validator(), invalid, exchange))
                .filter(written -> !written)
                .map(unwritten -> ProblemReply.of(invalid, options.exposeResponseViolations()))
                .onErrorResume(fault -> parts.fault(fault).then(Mono.fromSupplier(() -> {
                    if (response.isCommitted()) {
                        return null;
                    }
                    beforeHandlers.clear();
                    return ProblemReply.ofFault(invalid);
                })))
                .flatMap(problem -> write(problem, exchange));
    }

    private static Mono<Void> write(ProblemReply problem, ServerWebExchange exchange) {
        return WebResponses.write(exchange.getResponse(), problem.toResponse());
    }
}
