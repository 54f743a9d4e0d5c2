package io.openapivalidation.servlet.internal.exchange;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.internal.binding.BindingCheck;
import io.openapivalidation.enforcement.internal.exchange.Enforcer;
import io.openapivalidation.enforcement.internal.exchange.RequestLine;
import io.openapivalidation.enforcement.internal.exchange.Stopwatch;
import io.openapivalidation.enforcement.internal.message.ProblemReply;
import io.openapivalidation.enforcement.internal.routing.ExchangeTarget;
import io.openapivalidation.enforcement.internal.routing.TargetFinder;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Request;
import io.openapivalidation.report.Violation;
import io.openapivalidation.servlet.internal.framework.Framework;
import io.openapivalidation.servlet.internal.request.DispatchedRequest;
import io.openapivalidation.servlet.internal.request.RewrittenRequest;
import io.openapivalidation.servlet.internal.request.ServletRequestView;
import io.openapivalidation.servlet.internal.response.CapturedResponse;
import io.openapivalidation.servlet.internal.response.ServletResponses;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Starts and resumes the exchanges of one filter, for each kind of dispatch. Thread-safe. */
public final class ServletExchanges {
    private static final AtomicInteger FILTERS = new AtomicInteger();

    private final String attribute = ServletExchange.class.getName() + "." + FILTERS.incrementAndGet();
    private final Map<EnforcementOptions, ServletHooks> hooks;
    private final Framework framework;
    private final Enforcer enforcer;

    /** Takes the documents in the order in which they get a request. */
    public ServletExchanges(Map<EnforcementOptions, ServletHooks> documents, Framework framework, Logger logger) {
        this.hooks = Map.copyOf(documents);
        this.framework = framework;
        this.enforcer = new Enforcer(List.copyOf(documents.keySet()), framework, logger);
    }

    public void filter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        DispatcherType type = request.getDispatcherType();
        if (type == DispatcherType.REQUEST) {
            begin(request, response, chain, null);
            return;
        }
        boolean watchesForward = type == DispatcherType.FORWARD && !framework.hasOutermostFilter();
        if (watchesForward) {
            CapturedResponse.beginForward(response);
        }
        ServletExchange current = (ServletExchange) request.getAttribute(attribute);
        if (type == DispatcherType.ASYNC && current != null) {
            current.resume(
                    request,
                    response,
                    (resumed, reply) ->
                            redispatch((HttpServletRequest) resumed, (HttpServletResponse) reply, chain, current));
        } else {
            redispatch(request, response, chain, current);
        }
        if (watchesForward) {
            CapturedResponse.endForward(request, response);
        }
    }

    private void redispatch(
            HttpServletRequest request,
            HttpServletResponse response,
            FilterChain chain,
            @Nullable ServletExchange current)
            throws IOException, ServletException {
        Redispatch redispatch = new Redispatch(new DispatchedRequest(request), current);
        boolean showsError = request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI) != null
                && (current == null || current.hasEnded());
        if (showsError || redispatch.staysInPlace() || framework.isWritingResult(request)) {
            chain.doFilter(request, response);
        } else {
            begin(request, response, chain, redispatch);
        }
    }

    private void begin(
            HttpServletRequest request,
            HttpServletResponse response,
            FilterChain chain,
            @Nullable Redispatch redispatch)
            throws IOException, ServletException {
        Stopwatch stopwatch = enforcer.newStopwatch();
        HttpServletRequest address = redispatch == null ? request : redispatch.address();
        RequestLine line = new RequestLine(request.getMethod(), address.getRequestURI(), request.getContextPath());
        ServletExchange exchange;
        try {
            ExchangeTarget target = stopwatch.time(() -> targetOf(address));
            exchange = redispatch == null
                    ? first(target, line, request, response, stopwatch)
                    : further(target, line, request, response, stopwatch, redispatch);
        } catch (RuntimeException | Error e) {
            withoutTarget(enforcer.routingFailed(e), line, request, response, chain);
            return;
        }
        if (exchange == null) {
            chain.doFilter(request, response);
        } else {
            exchange.begin(chain);
        }
    }

    private ExchangeTarget targetOf(HttpServletRequest request) {
        TargetFinder.Guess guess = enforcer.targets().guess(new ServletRequestView(request, framework.query(request)));
        return enforcer.targets().settle(guess, guess.needsDestination() ? framework.find(request) : null);
    }

    private ServletExchange first(
            ExchangeTarget found,
            RequestLine line,
            HttpServletRequest request,
            HttpServletResponse response,
            Stopwatch stopwatch) {
        Request simulated = framework.simulated(request, found.message(), found.route());
        ExchangeTarget target = simulated == null ? found : found.withMessage(simulated.withBody(Body.none()));
        ServletOrigin origin = new ServletOrigin(
                line,
                request,
                hooksOf(target),
                violation -> isTheFrameworks(violation, request),
                simulated == null ? null : simulated.body());
        return new ServletExchange(
                enforcer.begin(target, origin, stopwatch), origin, response, framework, attribute, null);
    }

    private @Nullable ServletExchange further(
            ExchangeTarget found,
            RequestLine line,
            HttpServletRequest dispatched,
            HttpServletResponse response,
            Stopwatch stopwatch,
            Redispatch redispatch) {
        ExchangeTarget target = redispatch.toCheck(found);
        if (target == null) {
            return null;
        }
        HttpServletRequest request = dispatched;
        if (redispatch.overridesClient(target)) {
            // The client's value is not checked, so an enforced servlet must not see it.
            target = target.withMessage(
                    new ServletRequestView(dispatched, redispatch.address().queryWithoutOverridden())
                            .head(target.message().path()));
            request = target.plan().request().enforces()
                    ? new RewrittenRequest(
                            dispatched, Map.of(), redispatch.address().overriding())
                    : dispatched;
        }
        target = redispatch.withFormAsQuery(target, dispatched);
        ServletOrigin origin = new ServletOrigin(
                line,
                request,
                hooksOf(target),
                violation -> isTheFrameworks(violation, dispatched) || redispatch.excuses(violation, found),
                null);
        return new ServletExchange(
                enforcer.begin(target, origin, stopwatch), origin, response, framework, attribute, redispatch.from());
    }

    private ServletHooks hooksOf(ExchangeTarget target) {
        return requireNonNull(hooks.get(target.options()));
    }

    private boolean isTheFrameworks(Violation violation, HttpServletRequest request) {
        return BindingCheck.undeclaredParameter(violation, request.getContentType())
                .filter(name -> framework.ownsParameter(request, name))
                .isPresent();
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

    public void flushLog() {
        enforcer.flushLog();
    }
}
