package io.openapivalidation.webflux.internal.exchange;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.exchange.Exchange;
import io.openapivalidation.enforcement.internal.exchange.RequestLine;
import io.openapivalidation.enforcement.internal.exchange.RequestVerdict;
import io.openapivalidation.enforcement.internal.routing.Destination;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.webflux.internal.framework.HandlerAdmission;
import io.openapivalidation.webflux.internal.response.WebResponses;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilterChain;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** The way of one request through the filter: check it, let the application answer, check the response, report. */
final class ReactiveExchange implements HandlerAdmission {
    /** If the client hangs up after the filters have ended, no commit comes, and no other signal either. */
    private static final Duration COMMIT_PATIENCE = Duration.ofSeconds(2);

    private final ExchangeParts parts;
    private final Exchange decisions;
    private final Function<ServerHttpRequest, @Nullable Operation> router;
    private final ReactiveRefusals refusals;
    private final ReactiveIntake intake;
    private final ReactiveCapture capture;
    private final AtomicBoolean ended = new AtomicBoolean();
    private volatile boolean checked;

    /** @param router finds the operation of a request that a later filter has changed */
    ReactiveExchange(ExchangeParts parts, Function<ServerHttpRequest, @Nullable Operation> router) {
        this.parts = parts;
        this.decisions = parts.decisions();
        this.router = router;
        this.refusals = new ReactiveRefusals(parts);
        this.intake = new ReactiveIntake(parts);
        this.capture = new ReactiveCapture(parts, refusals);
    }

    Mono<Void> run(WebFilterChain chain) {
        parts.web().getAttributes().put(ATTRIBUTE, this);
        return intake.check()
                .flatMap(verdict -> {
                    checked = true;
                    return verdict instanceof RequestVerdict.Proceed ? callApplication(chain) : refuse(verdict);
                })
                .doOnSuccess(nothing -> end(false, null))
                .doOnError(failure -> end(false, failure))
                .doOnCancel(() -> end(true, null));
    }

    private Mono<Void> callApplication(WebFilterChain chain) {
        ServerWebExchange admitted = capture.ofApplication(intake.exchange());
        if (!decisions.mayAnswerWithExample()) {
            return capture.judgeUnwritten(chain.filter(admitted));
        }
        return capture.judgeUnwritten(parts.framework().find(parts.web()).flatMap(destination -> {
            if (destination.kind() != Destination.Kind.NOTHING) {
                return chain.filter(admitted);
            }
            admitted.getResponse().setStatusCode(HttpStatus.NOT_IMPLEMENTED);
            return parts.framework()
                    .prepareReply(parts.web(), parts.path(), decisions.target().operation());
        }));
    }

    private Mono<Void> refuse(RequestVerdict verdict) {
        return refusals.refuseRequest(verdict, capture.ofRefusal(intake.exchange()));
    }

    @Override
    public Mono<Boolean> admitsController(String controller, List<Operation> operations, ServerWebExchange exchange) {
        String method = exchange.getRequest().getMethod().name();
        return admits(() -> decisions.admit(controller, operations, method));
    }

    @Override
    public Mono<Boolean> admitsHandler(ServerWebExchange exchange) {
        ServerHttpRequest now = exchange.getRequest();
        RequestLine checked = parts.origin().line();
        boolean unchanged = now.getMethod().name().equals(checked.method())
                && now.getPath().value().equals(checked.path());
        Operation operation = unchanged ? null : router.apply(now);
        return operation == null
                ? Mono.just(true)
                : admits(() -> decisions.admitAs(operation, now.getMethod().name()));
    }

    private Mono<Boolean> admits(Supplier<RequestVerdict> decision) {
        return parts.steps()
                .<RequestVerdict>call(true, decision)
                .flatMap(verdict -> verdict instanceof RequestVerdict.Proceed
                        ? Mono.just(true)
                        : refuse(verdict).thenReturn(false));
    }

    /** Nothing waits for what starts here, so the reply leaves as early as it would without the filter. */
    private void end(boolean cancelled, @Nullable Throwable failure) {
        if (ended.getAndSet(true)) {
            return;
        }
        intake.end();
        ServerHttpResponse response = parts.web().getResponse();
        // The check of a request fails only if its client breaks the body off.
        boolean clientGone = cancelled || (failure != null && !checked);
        if (clientGone || !capture.awaitsCommit(failure != null)) {
            boolean answered = response.isCommitted() || (!cancelled && failure == null);
            if (!checked) {
                parts.steps().start(true, () -> decisions.findings().unchecked(UncheckedReason.BODY_UNAVAILABLE));
            }
            capture.end(answered, null);
            publish(answered ? WebResponses.statusOf(response) : Exchange.THROWN);
            return;
        }
        endAtCommit(response, failure);
    }

    /** Only the commit shows what an error handler or an earlier filter has made of the reply. */
    private void endAtCommit(ServerHttpResponse response, @Nullable Throwable failure) {
        parts.steps().start(true, decisions::releaseMemory);
        AtomicBoolean counted = new AtomicBoolean();
        Consumer<Boolean> count = committed -> {
            if (!counted.getAndSet(true)) {
                capture.end(committed && failure == null, committed ? failure : null);
                publish(committed ? WebResponses.statusOf(response) : Exchange.THROWN);
            }
        };
        Disposable patience = Schedulers.parallel()
                .schedule(() -> count.accept(false), COMMIT_PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        response.beforeCommit(() -> Mono.fromRunnable(() -> {
            patience.dispose();
            count.accept(true);
        }));
    }

    private void publish(int status) {
        parts.steps()
                .end(decisions, status, () -> parts.origin().tellListeners().onErrorResume(parts::fault));
    }
}
