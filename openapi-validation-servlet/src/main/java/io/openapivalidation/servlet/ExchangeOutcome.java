package io.openapivalidation.servlet;

import io.openapivalidation.Operation;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What became of one exchange. Immutable and thread-safe. */
public final class ExchangeOutcome {

    /** Taken before the application runs: a container recycles its request, and a forward changes it. */
    record Sent(String method, String path, String contextPath) {
        static Sent of(HttpServletRequest request) {
            return new Sent(request.getMethod(), request.getRequestURI(), request.getContextPath());
        }
    }

    record Result(
            int status,
            boolean refused,
            @Nullable ValidationReport ofRequest,
            @Nullable ValidationReport ofResponse,
            Set<UncheckedReason> unchecked) {
        Result {
            unchecked = unchecked.isEmpty() ? Set.of() : Set.copyOf(unchecked);
        }
    }

    private final @Nullable Operation operation;
    private final Sent sent;
    private final Plan plan;
    private final Result result;
    private final long nanos;

    ExchangeOutcome(@Nullable Operation operation, Sent sent, Plan plan, Result result, long nanos) {
        this.operation = operation;
        this.sent = sent;
        this.plan = plan;
        this.result = result;
        this.nanos = nanos;
    }

    /** Returns the operation; empty if the request has none. */
    public Optional<Operation> operation() {
        return Optional.ofNullable(operation);
    }

    /** Returns the method, as the client sent it. */
    public String method() {
        return sent.method();
    }

    /** Returns the path as the client sent it, still percent-encoded. It may hold anything: escape it before you log it. */
    public String path() {
        return sent.path();
    }

    String contextPath() {
        return sent.contextPath();
    }

    /** Returns the mode for the request. */
    public Mode requestMode() {
        return plan.request().mode();
    }

    /** Returns the mode for the response. */
    public Mode responseMode() {
        return plan.response().mode();
    }

    /** Returns the status that the client got; 500 if the application threw. */
    public int status() {
        return result.status();
    }

    /** Returns whether the filter answered in the application's place. */
    public boolean refused() {
        return result.refused();
    }

    /** Returns what was found in the request; empty if nothing of it was checked. */
    public Optional<ValidationReport> requestReport() {
        return Optional.ofNullable(result.ofRequest());
    }

    /** Returns what was found in the response; empty if nothing of it was checked. */
    public Optional<ValidationReport> responseReport() {
        return Optional.ofNullable(result.ofResponse());
    }

    /** Returns why the exchange, or parts of it, went unchecked. It includes the reasons of both reports. */
    public Set<UncheckedReason> unchecked() {
        return result.unchecked();
    }

    /** Returns the time spent on routing and checking. Waiting for the client or the application is left out. */
    public Duration cost() {
        return Duration.ofNanos(nanos);
    }
}
