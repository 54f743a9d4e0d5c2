package io.openapivalidation.servlet.internal.exchange;

import static java.util.Objects.requireNonNullElse;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.exchange.Exchange;
import io.openapivalidation.enforcement.internal.exchange.RequestVerdict;
import io.openapivalidation.enforcement.internal.routing.Destination;
import io.openapivalidation.enforcement.internal.routing.ExchangeTarget;
import io.openapivalidation.servlet.internal.framework.Admission;
import io.openapivalidation.servlet.internal.framework.Framework;
import io.openapivalidation.servlet.internal.request.OversizedFormException;
import io.openapivalidation.servlet.internal.response.AsyncAwareRequest;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The way of one request through the filter: check it, let the application answer, check the response, report. An
 * asynchronous exchange spans several dispatches and ends with the last, or else when the container completes it.
 */
final class ServletExchange implements Admission {
    private final Exchange exchange;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final Framework framework;
    private final String attribute;
    private final RefusalWriter refusals;
    private final RequestIntake intake;
    private final ResponseCapture capture;
    private final AtomicBoolean ended = new AtomicBoolean();
    private final @Nullable ServletExchange outer;
    private @Nullable AsyncAwareRequest wrapped;
    private @Nullable String sentToUri;
    private @Nullable String sentToQuery;

    /**
     * @param attribute the name of the request attribute in which a further dispatch finds this exchange
     * @param outer the exchange from which the application has dispatched to this one, if any
     */
    ServletExchange(
            Exchange exchange,
            ServletOrigin origin,
            HttpServletResponse response,
            Framework framework,
            String attribute,
            @Nullable ServletExchange outer) {
        this.outer = outer;
        this.exchange = exchange;
        this.request = origin.request();
        this.response = response;
        this.framework = framework;
        this.attribute = attribute;
        this.refusals = new RefusalWriter(exchange, origin.hooks(), framework, response);
        this.intake = new RequestIntake(exchange, origin);
        this.capture = new ResponseCapture(exchange, refusals, request, response);
    }

    void begin(FilterChain chain) throws IOException, ServletException {
        takeCharge();
        if (outer != null && request.getDispatcherType() != DispatcherType.INCLUDE) {
            outer.exchange.handedOver();
        }
        dispatch(() -> {
            RequestVerdict verdict = intake.check();
            if (verdict instanceof RequestVerdict.Proceed) {
                callApplication(intake.request(), chain);
            } else {
                refusals.refuseRequest(verdict, intake.request(), capture.ofRefusal());
            }
        });
    }

    private void takeCharge() {
        request.setAttribute(attribute, this);
        framework.expectAdmission(request, this);
    }

    void resume(HttpServletRequest asyncRequest, HttpServletResponse asyncResponse, FilterChain chain)
            throws IOException, ServletException {
        if (wrapped != null) {
            wrapped.resume();
        }
        FilterChain own = (resumed, reply) ->
                dispatch(() -> chain.doFilter(resumed, capture.resume((HttpServletResponse) reply)));
        if (outer == null) {
            own.doFilter(asyncRequest, asyncResponse);
        } else {
            outer.resume(asyncRequest, asyncResponse, own);
        }
    }

    ExchangeTarget target() {
        return exchange.target();
    }

    boolean hasEnded() {
        return ended.get();
    }

    boolean enforcesAnOperation() {
        return target().operation() != null && target().plan().request().enforces();
    }

    /** Returns whether this is the address that the application got the request at. */
    boolean wasSentTo(HttpServletRequest address) {
        return address.getRequestURI().equals(sentToUri)
                && hasQuery(address.getQueryString())
                && address.getMethod().equals(target().message().method());
    }

    /** Returns whether checking this target would repeat this exchange's check. */
    boolean hasChecked(ExchangeTarget other) {
        return Objects.equals(other.operation(), target().operation())
                && other.route().pathValues().equals(target().route().pathValues())
                && hasQuery(other.message().query());
    }

    private boolean hasQuery(String query) {
        return query.equals(requireNonNullElse(sentToQuery, ""))
                || query.equals(target().message().query());
    }

    private void callApplication(HttpServletRequest admitted, FilterChain chain) throws IOException, ServletException {
        sentToUri = admitted.getRequestURI();
        sentToQuery = admitted.getQueryString();
        HttpServletResponse captured = capture.ofApplication();
        if (exchange.mayAnswerWithExample() && framework.find(request).kind() == Destination.Kind.NOTHING) {
            framework.prepareReply(request, response, exchange.target().operation());
            response.setStatus(HttpServletResponse.SC_NOT_IMPLEMENTED);
        } else if (admitted == request && captured == response) {
            chain.doFilter(request, response);
        } else {
            wrapped = new AsyncAwareRequest(admitted, captured);
            chain.doFilter(wrapped, captured);
        }
    }

    @Override
    public boolean admits(String controller, List<Operation> operations, String method) throws IOException {
        RequestVerdict verdict = exchange.admit(controller, operations, method);
        if (verdict instanceof RequestVerdict.Proceed) {
            return true;
        }
        refusals.refuseRequest(verdict, request, capture.ofRefusal());
        return false;
    }

    private void dispatch(Dispatch dispatch) throws IOException, ServletException {
        boolean returned = false;
        try {
            dispatch.run();
            returned = true;
        } catch (ServletException | RuntimeException e) {
            returned = refuseOversizedForm(e);
            if (!returned) {
                throw e;
            }
        } finally {
            AsyncContext async = returned ? startedAsync() : null;
            if (async == null) {
                end(returned);
            } else {
                suspend(async);
            }
        }
    }

    /** The container would have refused it when the application asked for a parameter, and so it is refused only then. */
    private boolean refuseOversizedForm(Exception failure) throws IOException {
        OversizedFormException oversized = OversizedFormException.in(failure);
        if (oversized == null || response.isCommitted()) {
            return false;
        }
        refusals.clear(response);
        refusals.refuseRequest(exchange.request().refuseForm(oversized.limit()), request, capture.ofRefusal());
        return true;
    }

    private @Nullable AsyncContext startedAsync() {
        AsyncContext seen = wrapped == null ? null : wrapped.startedAsync();
        return seen == null && request.isAsyncStarted() ? request.getAsyncContext() : seen;
    }

    private void suspend(AsyncContext async) throws IOException {
        if (wrapped == null && !exchange.hasAudience()) {
            return;
        }
        async.addListener(new AsyncCompletion(this::complete));
        intake.suspend();
        capture.suspend();
    }

    /** Ends the exchange when the container completes it; {@code answered} is false after a timeout or an error. */
    private void complete(boolean answered) throws IOException {
        if (finish(answered)) {
            exchange.end(answered || response.isCommitted() ? response.getStatus() : 500);
        }
    }

    /** Ends the exchange with its last dispatch; {@code answered} is false if that has thrown. */
    private void end(boolean answered) throws IOException {
        if (outer != null) {
            outer.takeCharge();
        }
        if (!finish(answered)) {
            return;
        }
        if (answered || response.isCommitted()) {
            exchange.end(response.getStatus());
        } else if (framework.hasOutermostFilter()) {
            OutermostFilter.endLater(request, exchange);
        } else {
            exchange.end(Exchange.THROWN);
        }
    }

    /** Runs the last checks, once, and returns whether the exchange is still to be counted. */
    private boolean finish(boolean answered) throws IOException {
        if (!ended.compareAndSet(false, true)) {
            return false;
        }
        try {
            capture.end(answered);
            intake.end();
            return true;
        } catch (IOException | RuntimeException | Error e) {
            exchange.end(response.getStatus());
            throw e;
        }
    }

    private interface Dispatch {
        void run() throws IOException, ServletException;
    }
}
