package io.openapivalidation.servlet;

import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.servlet.internal.buffer.BufferBudget;
import io.openapivalidation.servlet.internal.framework.Framework;
import io.openapivalidation.servlet.internal.log.ViolationLog;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.LoggerFactory;

/** Starts and resumes exchanges, and holds what they share. */
final class Exchanges {
    private static final AtomicInteger FILTERS = new AtomicInteger();

    private final String suspendedAttribute = Exchange.class.getName() + "." + FILTERS.incrementAndGet();
    private final Targets targets;
    private final Framework framework;
    private final BufferBudget budget;
    private final ViolationLog log;
    private final List<ExchangeListener> firstListeners;
    private final boolean timed;

    Exchanges(List<FilterOptions> documents, Framework framework) {
        this.targets = new Targets(documents, framework);
        this.framework = framework;
        this.budget = new BufferBudget(documents.stream()
                .mapToLong(options -> options.maxBufferedSize)
                .min()
                .orElseThrow());
        this.log = new ViolationLog(
                LoggerFactory.getLogger(OpenApiValidationFilter.class),
                documents.stream().map(options -> options.validator).toList());
        this.firstListeners = documents.get(0).exchangeListeners;
        this.timed = documents.stream().anyMatch(options -> !options.exchangeListeners.isEmpty());
    }

    void begin(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Stopwatch stopwatch = new Stopwatch(timed);
        Target target;
        try {
            target = stopwatch.time(() -> targets.of(request));
        } catch (RuntimeException | Error e) {
            log.fault(e);
            withoutTarget(request, response, chain);
            return;
        }
        new Exchange(this, target, request, response, stopwatch).begin(chain);
    }

    /** Routing has failed, so the request may be for any operation. */
    private void withoutTarget(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        boolean refused = targets.guardsAny();
        try {
            if (refused) {
                Problem.FAULT.write(response);
            } else {
                chain.doFilter(request, response);
            }
        } finally {
            Plan plan = Policy.of(refused ? Mode.ENFORCE : Mode.LOG_ONLY).toPlan(false);
            ExchangeOutcome.Result result = new ExchangeOutcome.Result(
                    response.getStatus(), refused, null, null, Set.of(UncheckedReason.INTERNAL_ERROR));
            tell(firstListeners, new ExchangeOutcome(null, ExchangeOutcome.Sent.of(request), plan, result, 0));
        }
    }

    void suspend(HttpServletRequest request, Exchange exchange) {
        request.setAttribute(suspendedAttribute, exchange);
    }

    void resume(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getAttribute(suspendedAttribute) instanceof Exchange exchange) {
            exchange.resume(request, response, chain);
        } else {
            chain.doFilter(request, response);
        }
    }

    void tell(List<ExchangeListener> listeners, ExchangeOutcome outcome) {
        for (ExchangeListener listener : listeners) {
            try {
                listener.onExchange(outcome);
            } catch (RuntimeException | Error e) {
                log.fault(e);
            }
        }
    }

    Targets targets() {
        return targets;
    }

    Framework framework() {
        return framework;
    }

    BufferBudget budget() {
        return budget;
    }

    ViolationLog log() {
        return log;
    }
}
