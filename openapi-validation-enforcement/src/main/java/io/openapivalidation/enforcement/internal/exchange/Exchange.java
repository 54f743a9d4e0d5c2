package io.openapivalidation.enforcement.internal.exchange;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.log.ViolationLog;
import io.openapivalidation.enforcement.internal.memory.BufferBudget;
import io.openapivalidation.enforcement.internal.routing.ExchangeTarget;
import java.util.List;

/**
 * The decisions about one request and its response. An adapter moves the bytes, asks {@link #request()} and then {@link
 * #response()} what to do, and calls {@link #end} once. Not thread-safe: one step follows another, on any thread.
 */
public final class Exchange {
    /** In place of a status: the application threw, and something further out will make a reply of that. */
    public static final int THROWN = ViolationLog.NO_STATUS;

    private final Enforcer enforcer;
    private final ExchangeTarget target;
    private final BufferBudget.Lease memory;
    private final ExchangeFindings findings;
    private final RequestCheck request;
    private final ResponseCheck response;
    private boolean handedOver;

    /** @param draw from 0 up to 1; one for both directions, so that the rarer sample is part of the other */
    Exchange(Enforcer enforcer, ExchangeTarget target, ExchangeOrigin origin, Stopwatch stopwatch, double draw) {
        this.enforcer = enforcer;
        this.target = target;
        this.memory = enforcer.budget().lease();
        this.findings = new ExchangeFindings(enforcer, target, origin, stopwatch, draw);
        this.request = new RequestCheck(target, origin, draw, findings, memory);
        this.response = new ResponseCheck(target, draw, findings, memory);
    }

    public ExchangeTarget target() {
        return target;
    }

    public ExchangeFindings findings() {
        return findings;
    }

    public RequestCheck request() {
        return request;
    }

    public ResponseCheck response() {
        return response;
    }

    /** Returns whether the document's example answers, should the router have nothing for the request either. */
    public boolean mayAnswerWithExample() {
        return response.givesExamples() && !enforcer.routes().hasController(requireNonNull(target.operation()));
    }

    /**
     * Makes the last check before a controller runs: that the request was checked as what it has turned out to be.
     *
     * @param controller its name, for the log
     * @param operations those that it serves under the path that matched
     * @param method the request's method as the framework sees it
     */
    public RequestVerdict admit(String controller, List<Operation> operations, String method) {
        findings.controller(controller);
        if (wasCheckedAsOneOf(operations, method)) {
            return RequestVerdict.PROCEED;
        }
        return operations.stream()
                .filter(enforcer.targets()::guards)
                .findFirst()
                .map(request::refuseSpelling)
                .orElse(RequestVerdict.PROCEED);
    }

    /** Does what {@link #admit} does, for a handler that is known only by the operation that a changed request leads to. */
    public RequestVerdict admitAs(Operation operation, String method) {
        boolean checked = operation.equals(target.operation())
                && method.equals(target.message().method());
        return checked || request.isWaivedEverywhere() || !enforcer.targets().guards(operation)
                ? RequestVerdict.PROCEED
                : request.refuseSpelling(operation);
    }

    private boolean wasCheckedAsOneOf(List<Operation> operations, String method) {
        Operation checked = target.operation();
        if (target.kind() == ExchangeTarget.Kind.EXCLUDED || request.isWaivedEverywhere()) {
            return true;
        }
        if (checked == null || !method.equals(target.message().method())) {
            return false;
        }
        // One controller may serve /files/index as well as /files/{name}.
        return operations.contains(checked)
                || (target.plan().request().enforces() && !enforcer.routes().hasController(checked));
    }

    /** Returns whether {@link #end} would tell anybody anything, as things stand. */
    public boolean hasAudience() {
        return !target.options().exchangeListeners().isEmpty() || !findings.isQuiet();
    }

    /** Returns whether {@link #end} would write to the log, as things stand. An event loop must not wait for that. */
    public boolean hasSomethingToLog() {
        return !findings.isQuiet() || findings.hasMetLimit();
    }

    /** Notes that the application has handed the request to an operation, whose exchange is counted in place of this one. */
    public void handedOver() {
        handedOver = target.operation() == null && findings.isQuiet();
    }

    /** Gives the memory back, when no body is left to check. */
    public void releaseMemory() {
        memory.close();
    }

    /** Gives the memory back, and tells the violation listeners. {@link #end} does it too, if the status is known by then. */
    public void release() {
        memory.close();
        findings.tellViolations();
    }

    /** Tells the log and the listeners, given the client's status or {@link #THROWN}. */
    public void end(int status) {
        release();
        if (!handedOver) {
            findings.publish(status);
        }
    }
}
