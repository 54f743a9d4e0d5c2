package io.openapivalidation.servlet.internal.exchange;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.internal.exchange.Enforcer;
import io.openapivalidation.enforcement.internal.exchange.RequestLine;
import io.openapivalidation.enforcement.internal.exchange.Stopwatch;
import io.openapivalidation.enforcement.internal.message.ProblemReply;
import io.openapivalidation.enforcement.internal.routing.ExchangeTarget;
import io.openapivalidation.enforcement.internal.routing.TargetFinder;
import io.openapivalidation.servlet.internal.framework.Framework;
import io.openapivalidation.servlet.internal.request.ServletRequestView;
import io.openapivalidation.servlet.internal.response.ServletResponses;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Starts and resumes the exchanges of one filter. Thread-safe. */
public final class ServletExchanges {
    private static final AtomicInteger FILTERS = new AtomicInteger();

    private final String attribute = ServletExchange.class.getName() + "." + FILTERS.incrementAndGet();
    private final Map<EnforcementOptions, ServletHooks> hooks;
    private final Framework framework;
    private final Enforcer enforcer;

    /** @param documents in the order in which they get a request */
    public ServletExchanges(Map<EnforcementOptions, ServletHooks> documents, Framework framework, Logger logger) {
        this.hooks = Map.copyOf(documents);
        this.framework = framework;
        this.enforcer = new Enforcer(List.copyOf(documents.keySet()), framework, logger);
    }

    public void begin(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Stopwatch stopwatch = enforcer.newStopwatch();
        RequestLine line = new RequestLine(request.getMethod(), request.getRequestURI(), request.getContextPath());
        ExchangeTarget target;
        try {
            target = stopwatch.time(() -> targetOf(request));
        } catch (RuntimeException | Error e) {
            withoutTarget(enforcer.routingFailed(e), line, request, response, chain);
            return;
        }
        ServletOrigin origin = new ServletOrigin(line, request, requireNonNull(hooks.get(target.options())));
        new ServletExchange(enforcer.begin(target, origin, stopwatch), origin, response, framework, attribute)
                .begin(chain);
    }

    private ExchangeTarget targetOf(HttpServletRequest request) {
        TargetFinder.Guess guess = enforcer.targets().guess(new ServletRequestView(request, framework.query(request)));
        return enforcer.targets().settle(guess, guess.needsDestination() ? framework.find(request) : null);
    }

    private void withoutTarget(
            @Nullable ProblemReply refusal,
            RequestLine line,
            HttpServletRequest request,
            HttpServletResponse response,
            FilterChain chain)
            throws IOException, ServletException {
        try {
            if (refusal != null) {
                ServletResponses.write(response, refusal);
            } else {
                chain.doFilter(request, response);
            }
        } finally {
            enforcer.endUnrouted(line, response.getStatus());
        }
    }

    public void resume(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getAttribute(attribute) instanceof ServletExchange exchange) {
            exchange.resume(request, response, chain);
        } else {
            chain.doFilter(request, response);
        }
    }

    public void flushLog() {
        enforcer.flushLog();
    }
}
