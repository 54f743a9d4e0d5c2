package io.openapivalidation.servlet.internal.exchange;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.exchange.Exchange;
import io.openapivalidation.enforcement.internal.exchange.RequestVerdict;
import io.openapivalidation.enforcement.internal.routing.Destination;
import io.openapivalidation.servlet.internal.framework.Admission;
import io.openapivalidation.servlet.internal.framework.Framework;
import io.openapivalidation.servlet.internal.response.AsyncAwareRequest;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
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
    private @Nullable AsyncAwareRequest wrapped;

    /** @param attribute the name of the request attribute in which a further dispatch finds this exchange */
    ServletExchange(
            Exchange exchange,
            ServletOrigin origin,
            HttpServletResponse response,
            Framework framework,
            String attribute) {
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
        framework.expectAdmission(request, this);
        dispatch(() -> {
            RequestVerdict verdict = intake.check();
            if (verdict instanceof RequestVerdict.Proceed) {
                callApplication(intake.request(), chain);
            } else {
                refusals.refuseRequest(verdict, intake.request(), capture.ofRefusal());
            }
        });
    }

    void resume(HttpServletRequest asyncRequest, HttpServletResponse asyncResponse, FilterChain chain)
            throws IOException, ServletException {
        if (wrapped != null) {
            wrapped.resume();
        }
        dispatch(() -> chain.doFilter(asyncRequest, capture.resume(asyncResponse)));
    }

    private void callApplication(HttpServletRequest admitted, FilterChain chain) throws IOException, ServletException {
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
        } finally {
            AsyncContext async = returned ? startedAsync() : null;
            if (async == null) {
                end(returned);
            } else {
                suspend(async);
            }
        }
    }

    private @Nullable AsyncContext startedAsync() {
        AsyncContext seen = wrapped == null ? null : wrapped.startedAsync();
        return seen == null && request.isAsyncStarted() ? request.getAsyncContext() : seen;
    }

    private void suspend(AsyncContext async) throws IOException {
        if (wrapped == null && !exchange.hasAudience()) {
            return;
        }
        request.setAttribute(attribute, this);
        async.addListener(new AsyncCompletion(this::end));
        capture.suspend();
    }

    /** Ends the exchange once; {@code answered} is false if the container writes the reply, after an exception. */
    private void end(boolean answered) throws IOException {
        if (!ended.compareAndSet(false, true)) {
            return;
        }
        try {
            capture.end(answered);
            intake.end();
        } finally {
            exchange.end(answered || response.isCommitted() ? response.getStatus() : 500);
        }
    }

    private interface Dispatch {
        void run() throws IOException, ServletException;
    }
}
