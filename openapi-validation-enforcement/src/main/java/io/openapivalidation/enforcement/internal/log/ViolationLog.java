package io.openapivalidation.enforcement.internal.log;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import io.openapivalidation.http.Request;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** The filter's log lines. Their kinds, by which they are rate-limited, come from the document and never from a client. */
public final class ViolationLog {
    private static final int VIOLATIONS_IN_A_LINE = 5;
    private static final int MAX_CAUSES = 5;

    /** In place of a status that is not known. */
    public static final int NO_STATUS = 0;

    /** What was done about the violations. */
    public enum Outcome {
        LET_THROUGH,
        REQUEST_REFUSED,
        RESPONSE_REPLACED
    }

    /** One exchange with violations or warnings. */
    public record Entry(
            @Nullable Operation operation,
            Request request,
            @Nullable String controller,
            @Nullable ValidationReport requestReport,
            @Nullable ValidationReport responseReport,
            Outcome outcome,
            int status) {}

    private record Kind(@Nullable Operation operation, Outcome outcome, String keyword, String specRef) {}

    private final Logger log;
    private final RateLimit limit = new RateLimit(System::nanoTime);
    private final PathMask mask;

    private final boolean outgoing;

    /** Creates the log of a server's exchanges, or of the calls that a client makes. */
    public ViolationLog(Logger log, List<OpenApiValidator> validators, boolean outgoing) {
        this.outgoing = outgoing;
        this.log = log;
        this.mask = new PathMask(validators);
    }

    public void invalid(Entry entry) {
        if (!log.isWarnEnabled()) {
            return;
        }
        // Most lines of a drifted operation are left out, so that is settled first.
        Violation first = requireNonNull(firstOf(entry.requestReport(), entry.responseReport()));
        long leftOut = limit.admit(new Kind(entry.operation(), entry.outcome(), first.keyword(), first.specRef()));
        if (leftOut < 0) {
            return;
        }
        List<Violation> ofRequest = findings(entry.requestReport());
        List<Violation> ofResponse = findings(entry.responseReport());
        List<Violation> all =
                Stream.concat(ofRequest.stream(), ofResponse.stream()).toList();
        log.warn(
                "{}: {}{}",
                outgoing
                        ? callHeadline(entry.operation(), ofRequest.isEmpty())
                        : headline(entry, !ofRequest.isEmpty(), !ofResponse.isEmpty()),
                describe(all),
                mention(leftOut));
    }

    private String headline(Entry entry, boolean ofRequest, boolean ofResponse) {
        String what = !ofResponse ? "request" : ofRequest ? "request and response" : "response";
        boolean namesController = entry.controller() != null && (ofResponse || entry.operation() == null);
        String outcome = switch (entry.outcome()) {
            case LET_THROUGH ->
                entry.status() == NO_STATUS
                        ? "let through and ended by an exception"
                        : "let through with " + entry.status();
            case REQUEST_REFUSED -> "refused with " + entry.status();
            case RESPONSE_REPLACED -> "refused with " + entry.status() + " after the request was carried out";
        };
        return "Invalid " + what + " for " + subject(entry) + (namesController ? " in " + entry.controller() : "")
                + ", " + outcome;
    }

    private static String callHeadline(@Nullable Operation operation, boolean ofResponse) {
        return callHeadline(operation == null ? null : operation.id(), ofResponse);
    }

    private static String callHeadline(@Nullable String operationId, boolean ofResponse) {
        return (ofResponse ? "Invalid response from " : "Invalid outgoing request to ")
                + SafeText.of(requireNonNullElse(operationId, "an undocumented route"), 200);
    }

    /** Returns the text of the exception for an outgoing call. Like a log line, it repeats nothing that was submitted. */
    public static String describeCall(ValidationReport report, boolean ofResponse) {
        return callHeadline(report.operationId().orElse(null), ofResponse) + ": " + describe(report.violations());
    }

    /** Logs the reasons for going unchecked that an operator can do something about. */
    public void unchecked(@Nullable Operation operation, Set<UncheckedReason> reasons) {
        if (operation != null && reasons.contains(UncheckedReason.OVERLOADED)) {
            warn(
                    "overloaded",
                    "An exchange of " + name(operation)
                            + " could not be checked: too many large bodies were being held or checked at once. An enforced request gets a 503 for that."
                            + " Raise the heap size (-Xmx), and limits.max-buffered-size if you have set it.");
        } else if (operation != null && reasons.contains(UncheckedReason.OVER_LIMIT)) {
            warn(
                    "limit " + operation.id(),
                    "An exchange of " + name(operation)
                            + " could not be checked: it is past a limit of size, depth or count.");
        }
    }

    /** The cause names a directory or a disk, and nothing of the request. */
    public void uploadNotStored(String cause) {
        warn(
                "upload",
                "An upload could not be stored, so it could not be checked: " + SafeText.of(cause, 300)
                        + " Check the server's directory for uploads, which is spring.servlet.multipart.location in Spring Boot,"
                        + " or spring.webflux.multipart.file-storage-directory with WebFlux.");
    }

    private void warn(String kind, String line) {
        long leftOut = limit.admit(kind);
        if (leftOut >= 0) {
            log.warn("{}{}", line, mention(leftOut));
        }
    }

    public void fault(Throwable fault) {
        long leftOut = limit.admit(fault.getClass().getName());
        if (leftOut >= 0) {
            log.error(
                    "OpenAPI validation, or one of its handlers or listeners, has failed. The exception's text may quote the exchange, and is shown only at level DEBUG.{}",
                    mention(leftOut),
                    log.isDebugEnabled() ? fault : withoutText(fault, MAX_CAUSES));
        }
    }

    public void flush() {
        long leftOut = limit.drain();
        if (leftOut > 0) {
            log.warn("The rate limit has left out {} more.", Wording.count(leftOut, "line", "lines"));
        }
    }

    private static @Nullable Violation firstOf(@Nullable ValidationReport... reports) {
        for (ValidationReport report : reports) {
            if (report != null && !(report.isValid() && report.warnings().isEmpty())) {
                return (report.isValid() ? report.warnings() : report.violations()).get(0);
            }
        }
        return null;
    }

    private static List<Violation> findings(@Nullable ValidationReport report) {
        return report == null
                ? List.of()
                : Stream.concat(report.violations().stream(), report.warnings().stream())
                        .toList();
    }

    private String subject(Entry entry) {
        Request request = entry.request();
        return entry.operation() != null
                ? name(entry.operation())
                : SafeText.of(request.method(), 16) + " " + mask.apply(request.path());
    }

    private static String name(Operation operation) {
        String route = operation.method() + " " + operation.path();
        return SafeText.of(route.equals(operation.id()) ? route : operation.id() + " (" + route + ")", 300);
    }

    private static String describe(List<Violation> violations) {
        String first = violations.stream()
                .limit(VIOLATIONS_IN_A_LINE)
                .map(Violation::masked)
                .map(violation ->
                        "[" + SafeText.of(violation.location(), 120) + "] " + SafeText.of(violation.message(), 300))
                .collect(Collectors.joining(" "));
        int more = violations.size() - VIOLATIONS_IN_A_LINE;
        return more > 0 ? first + " And " + more + " more." : first;
    }

    private static String mention(long leftOut) {
        return leftOut == 0 ? "" : " (" + Wording.count(leftOut, "similar line", "similar lines") + " left out)";
    }

    private static Throwable withoutText(Throwable fault, int causes) {
        Throwable cause = fault.getCause();
        Throwable copy = new Throwable(
                fault.getClass().getName(), cause == null || causes == 0 ? null : withoutText(cause, causes - 1));
        copy.setStackTrace(fault.getStackTrace());
        return copy;
    }
}
