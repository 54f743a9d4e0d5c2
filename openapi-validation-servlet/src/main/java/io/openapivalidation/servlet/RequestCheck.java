package io.openapivalidation.servlet;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import io.openapivalidation.RequestPart;
import io.openapivalidation.http.Request;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.report.ErrorCode;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.servlet.internal.buffer.Buffer;
import io.openapivalidation.servlet.internal.buffer.BufferBudget;
import io.openapivalidation.servlet.internal.request.BodyReader;
import io.openapivalidation.servlet.internal.request.ReplayedRequest;
import io.openapivalidation.servlet.internal.request.Requests;
import io.openapivalidation.servlet.internal.request.RewrittenRequest;
import io.openapivalidation.servlet.internal.request.SentBody;
import io.openapivalidation.servlet.internal.request.WatchedRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks one request: security, then parameters, then the body. An enforced body is read first and replayed. In log-only
 * mode it is copied as the application reads it, and checked afterwards.
 */
final class RequestCheck {
    private static final Set<RequestPart> SECURITY = EnumSet.of(RequestPart.SECURITY);
    private static final Set<RequestPart> PARAMETERS = EnumSet.range(RequestPart.PATH, RequestPart.COOKIES);
    private static final Set<RequestPart> BODY = EnumSet.of(RequestPart.BODY);

    private final Target target;
    private final OpenApiValidator validator;
    private final Mode securityMode;
    private final Mode mode;
    private final Findings findings;
    private final BufferBudget.Lease memory;
    private @Nullable WatchedRequest watched;
    private boolean wavedThrough;

    RequestCheck(Target target, double draw, Findings findings, BufferBudget.Lease memory) {
        this.target = target;
        this.validator = target.options().validator;
        this.securityMode = target.plan().security().modeAt(draw);
        this.mode = target.plan().request().modeAt(draw);
        this.findings = findings;
        this.memory = memory;
    }

    /** @throws IOException if the client breaks off an enforced body */
    Verdict check(HttpServletRequest request) throws IOException {
        try {
            expose(request, target.message());
            if (target.kind() == Target.Kind.AMBIGUOUS) {
                return refuseSpelling(requireNonNull(target.operation()), request);
            }
            Verdict verdict = checkSecurity(request);
            if (verdict == null) {
                verdict = switch (mode) {
                    case ENFORCE -> enforce(request);
                    case LOG_ONLY -> new Verdict.GoOn(watch(request));
                    case OFF -> new Verdict.GoOn(request);
                };
            }
            return verdict instanceof Verdict.GoOn goOn ? withDefaults(goOn, request) : verdict;
        } catch (RuntimeException | Error e) {
            findings.fault(e);
            return target.plan().guards() ? new Verdict.Unchecked(Problem.FAULT) : new Verdict.GoOn(request);
        }
    }

    /** Returns null if the check goes on. */
    private @Nullable Verdict checkSecurity(HttpServletRequest request) throws IOException {
        if (securityMode == Mode.LOG_ONLY) {
            findings.harmlessly(() -> findings.observeRequest(validate(target.message(), SECURITY)));
        } else if (securityMode == Mode.ENFORCE) {
            ValidationReport report = validate(target.message(), SECURITY);
            if (!report.isValid()) {
                return validator.hasSecurityHandlers() ? refuse(report, request) : refuseUnlessWaved(report, request);
            }
            if (mode == Mode.OFF || Reports.hasFindings(report)) {
                findings.observeRequest(report);
            }
        }
        return null;
    }

    private Verdict enforce(HttpServletRequest request) throws IOException {
        ValidationReport report = validate(target.message(), PARAMETERS);
        Operation operation = target.operation();
        HttpServletRequest replayed = request;
        if (operation != null && (report.isValid() || !validator.failsFast())) {
            BodyReader reader = new BodyReader(request, needsBody(operation), newBuffer());
            SentBody body = reader.read();
            if (body.missing() == UncheckedReason.OVERLOADED) {
                findings.unchecked(UncheckedReason.OVERLOADED);
                return new Verdict.Unchecked(Problem.OVERLOADED);
            }
            replayed = reader.replayed();
            report = report.and(body.flaw() == null ? validateBody(body, report) : refusalOf(body.flaw(), operation));
        }
        if (!report.isValid()) {
            return refuseUnlessWaved(report, replayed);
        }
        findings.observeRequest(report);
        return new Verdict.GoOn(replayed);
    }

    private ValidationReport refusalOf(SentBody.Flaw flaw, Operation operation) {
        return switch (flaw) {
            case TOO_LARGE ->
                Reports.tooLarge(
                        operation,
                        ErrorCode.BODY_TOO_LARGE,
                        "/request/body",
                        "The request body must be at most " + validator.maxRequestBodySize() + " bytes.");
            case UPLOAD_TOO_LARGE ->
                Reports.tooLarge(
                        operation,
                        ErrorCode.BODY_TOO_LARGE,
                        "/request/body",
                        "The upload is past the server's limits; send fewer or smaller parts.");
            case MALFORMED_UPLOAD ->
                Reports.own(
                                operation,
                                ErrorCode.INVALID_BODY,
                                "/request/body",
                                "syntax",
                                "The request body must be well-formed multipart, with the boundary that Content-Type names.")
                        .build();
        };
    }

    private HttpServletRequest watch(HttpServletRequest request) {
        findings.harmlessly(() -> {
            ValidationReport parameters = validate(target.message(), PARAMETERS);
            findings.observeRequest(parameters);
            Operation operation = target.operation();
            if (operation == null || (!parameters.isValid() && validator.failsFast())) {
                return;
            }
            Consumer<SentBody> check =
                    body -> findings.harmlessly(() -> findings.observeRequest(validateBody(body, parameters)));
            boolean needed = needsBody(operation);
            SentBody known = SentBody.withoutReading(request, needed, validator.maxRequestBodySize());
            if (known != null) {
                check.accept(known);
            } else {
                watched = new WatchedRequest(request, needed ? newBuffer() : null, check);
            }
        });
        return watched == null ? request : watched;
    }

    /** Checks a watched body, now that the application is done with it. */
    void end() {
        if (watched != null) {
            findings.harmlessly(watched::end);
        }
    }

    private ValidationReport validateBody(SentBody body, ValidationReport parameters) {
        Request whole = target.message().withBody(body.body());
        ValidationReport report = Reports.explaining(validate(whole, BODY), body.missing());
        if (parameters.isValid() && report.isValid()) {
            return findings.timed(() -> MergedParameters.check(target.route(), whole))
                    .map(report::and)
                    .orElse(report);
        }
        return report;
    }

    private ValidationReport validate(Request message, Set<RequestPart> parts) {
        return findings.timed(() -> target.route().validateRequest(message, parts));
    }

    /** Asks with the very type that the validator will see, or a body could go unread that it then wants. */
    private boolean needsBody(Operation operation) {
        return operation.readsRequestBody(
                target.message().headers().first("Content-Type").orElse(null));
    }

    private Buffer newBuffer() {
        return new Buffer(validator.maxRequestBodySize(), memory);
    }

    private Verdict refuseUnlessWaved(ValidationReport report, HttpServletRequest request) throws IOException {
        Verdict refusal = refuse(report, request);
        for (BeforeHandler handler : target.options().beforeHandlers) {
            Optional<HttpServletRequest> next = handler.handle(request, report);
            ReplayedRequest.rewind(request);
            if (next.isPresent()) {
                wavedThrough = true;
                return new Verdict.GoOn(next.get());
            }
        }
        return refusal;
    }

    private Verdict refuse(ValidationReport report, HttpServletRequest request) {
        return new Verdict.Invalid(findings.fail(ValidationFailure.Direction.REQUEST, report), request);
    }

    /** Refuses a request that would reach this operation's controller without having been checked as that operation. */
    Verdict refuseSpelling(Operation operation, HttpServletRequest request) {
        String message = "The method and path must be written as the document has them: "
                + SafeText.of(operation.method() + " " + operation.path(), 200) + ".";
        return refuse(
                Reports.own(operation, ErrorCode.INVALID_ROUTE, "/request/path", "paths", message)
                        .build(),
                request);
    }

    /** Returns whether a {@link BeforeHandler} has taken the responsibility for the request, wherever it goes. */
    boolean wasWavedThrough() {
        return wavedThrough && !validator.hasSecurityHandlers();
    }

    private Verdict withDefaults(Verdict.GoOn goOn, HttpServletRequest original) {
        Operation operation = target.operation();
        boolean defaults =
                target.options().setDefaultParameters && target.plan().request().enforces();
        if (operation == null || !(defaults || wavedThrough)) {
            return goOn;
        }
        HttpServletRequest request = goOn.request();
        Request message = wavedThrough
                ? Requests.head(request, target.message().path(), request.getQueryString())
                : target.message();
        Request completed = defaults ? operation.withDefaults(message) : message;
        expose(original, completed);
        return completed.equals(message)
                ? goOn
                : new Verdict.GoOn(RewrittenRequest.withAdditions(request, message, completed));
    }

    private void expose(HttpServletRequest request, Request message) {
        Operation operation = target.operation();
        if (operation != null) {
            request.setAttribute(MatchedOperation.ATTRIBUTE, new MatchedOperation(operation, target.route(), message));
        }
    }
}
