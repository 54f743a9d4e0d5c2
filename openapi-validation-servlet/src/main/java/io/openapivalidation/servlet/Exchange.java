package io.openapivalidation.servlet;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.Operation;
import io.openapivalidation.servlet.internal.buffer.BufferBudget;
import io.openapivalidation.servlet.internal.framework.Admission;
import io.openapivalidation.servlet.internal.framework.Destination;
import io.openapivalidation.servlet.internal.framework.Framework;
import io.openapivalidation.servlet.internal.response.AsyncAwareRequest;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * The way of one request through the filter: check it, let the application answer, check the response, report. An
 * asynchronous exchange spans several dispatches and ends with the last, or else when the container completes it.
 */
final class Exchange implements Admission {
    private final Exchanges shared;
    private final Target target;
    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final BufferBudget.Lease memory;
    private final Findings findings;
    private final Refusals refusals;
    private final RequestCheck requestCheck;
    private final ResponseCheck responseCheck;
    private final AtomicBoolean ended = new AtomicBoolean();
    private @Nullable AsyncAwareRequest wrapped;

    Exchange(
            Exchanges shared,
            Target target,
            HttpServletRequest request,
            HttpServletResponse response,
            Stopwatch stopwatch) {
        this.shared = shared;
        this.target = target;
        this.request = request;
        this.response = response;
        // One draw for both directions, so that the rarer sample is part of the other.
        double draw = ThreadLocalRandom.current().nextDouble();
        this.memory = shared.budget().lease();
        this.findings = new Findings(shared, target, request, stopwatch, draw);
        this.refusals = new Refusals(target, findings, shared.framework(), response);
        this.requestCheck = new RequestCheck(target, draw, findings, memory);
        this.responseCheck = new ResponseCheck(target, draw, findings, refusals, request, response, memory);
    }

    void begin(FilterChain chain) throws IOException, ServletException {
        shared.framework().expectAdmission(request, this);
        dispatch(() -> {
            Verdict verdict = requestCheck.check(request);
            if (verdict instanceof Verdict.GoOn goOn) {
                callApplication(goOn.request(), chain);
            } else {
                refuse(verdict);
            }
        });
    }

    void resume(HttpServletRequest asyncRequest, HttpServletResponse asyncResponse, FilterChain chain)
            throws IOException, ServletException {
        if (wrapped != null) {
            wrapped.resume();
        }
        dispatch(() -> chain.doFilter(asyncRequest, responseCheck.resume(asyncResponse)));
    }

    private void callApplication(HttpServletRequest admitted, FilterChain chain) throws IOException, ServletException {
        HttpServletResponse captured = responseCheck.capture();
        if (responseCheck.givesExamples() && hasNoController()) {
            shared.framework().prepareReply(request, response, target.operation());
            response.setStatus(HttpServletResponse.SC_NOT_IMPLEMENTED);
        } else if (admitted == request && captured == response) {
            chain.doFilter(request, response);
        } else {
            wrapped = new AsyncAwareRequest(admitted, captured);
            chain.doFilter(wrapped, captured);
        }
    }

    private boolean hasNoController() {
        Framework framework = shared.framework();
        return !framework.hasController(requireNonNull(target.operation()))
                && framework.find(request).kind() == Destination.Kind.NOTHING;
    }

    private void refuse(Verdict verdict) throws IOException {
        refusals.refuseRequest(verdict, request, responseCheck.captureRefusal());
    }

    @Override
    public boolean admits(String controller, List<Operation> operations, String method) throws IOException {
        findings.controller(controller);
        if (wasCheckedAsOneOf(operations, method)) {
            return true;
        }
        Optional<Operation> guarded =
                operations.stream().filter(shared.targets()::guards).findFirst();
        if (guarded.isPresent()) {
            refuse(requestCheck.refuseSpelling(guarded.get(), request));
        }
        return guarded.isEmpty();
    }

    private boolean wasCheckedAsOneOf(List<Operation> operations, String method) {
        Operation checked = target.operation();
        if (target.kind() == Target.Kind.EXCLUDED || requestCheck.wasWavedThrough()) {
            return true;
        }
        if (checked == null || !method.equals(target.message().method())) {
            return false;
        }
        // One controller may serve /files/index as well as /files/{name}.
        return operations.contains(checked)
                || (target.plan().request().enforces() && !shared.framework().hasController(checked));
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
        if (wrapped == null && target.options().exchangeListeners.isEmpty() && findings.isQuiet()) {
            return;
        }
        shared.suspend(request, this);
        async.addListener(new Completion(this::end));
        responseCheck.suspend();
    }

    /** Ends the exchange once; {@code answered} is false if the container writes the reply, after an exception. */
    private void end(boolean answered) throws IOException {
        if (!ended.compareAndSet(false, true)) {
            return;
        }
        try {
            responseCheck.end(answered);
            requestCheck.end();
        } finally {
            memory.close();
            findings.publish(answered || response.isCommitted() ? response.getStatus() : 500);
        }
    }

    private interface Dispatch {
        void run() throws IOException, ServletException;
    }
}
