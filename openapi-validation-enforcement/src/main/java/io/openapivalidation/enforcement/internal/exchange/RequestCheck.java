package io.openapivalidation.enforcement.internal.exchange;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import io.openapivalidation.RequestPart;
import io.openapivalidation.enforcement.ValidationMode;
import io.openapivalidation.enforcement.internal.binding.BindingCheck;
import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.memory.BufferBudget;
import io.openapivalidation.enforcement.internal.memory.CheckRoom;
import io.openapivalidation.enforcement.internal.message.ProblemReply;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.enforcement.internal.routing.ExchangeTarget;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Request;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.report.ErrorCode;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks one request: security, then parameters, then the body. An enforced body is checked before the application runs.
 * In log-only mode it is checked when the application has read it.
 */
public final class RequestCheck {
    private static final Set<RequestPart> SECURITY = EnumSet.of(RequestPart.SECURITY);
    private static final Set<RequestPart> PARAMETERS = EnumSet.range(RequestPart.PATH, RequestPart.COOKIES);
    private static final Set<RequestPart> BODY = EnumSet.of(RequestPart.BODY);
    private static final ValidationReport NOTHING_FOUND =
            ValidationReport.builder().build();

    private final ExchangeTarget target;
    private final ExchangeOrigin origin;
    private final OpenApiValidator validator;
    private final ValidationMode securityMode;
    private final ValidationMode mode;
    private final ExchangeFindings findings;
    private final BufferBudget.Lease memory;
    private ValidationReport parameters = NOTHING_FOUND;
    private boolean waived;

    RequestCheck(
            ExchangeTarget target,
            ExchangeOrigin origin,
            double draw,
            ExchangeFindings findings,
            BufferBudget.Lease memory) {
        this.target = target;
        this.origin = origin;
        this.validator = target.options().validator();
        this.securityMode = target.plan().security().modeAt(draw);
        this.mode = target.plan().request().modeAt(draw);
        this.findings = findings;
        this.memory = memory;
    }

    /** Checks all but the body. What it throws goes to {@link #failed}. */
    public RequestVerdict checkHead() {
        if (target.kind() == ExchangeTarget.Kind.AMBIGUOUS) {
            return refuseSpelling(requireNonNull(target.operation()));
        }
        RequestVerdict refusal = checkSecurity();
        if (refusal != null) {
            return refusal;
        }
        return switch (mode) {
            case ENFORCE -> enforceParameters();
            case LOG_ONLY -> observeParameters();
            case OFF -> RequestVerdict.PROCEED;
        };
    }

    /** Returns the verdict on a request whose check, or a handler of the user's, has thrown. */
    public RequestVerdict failed(Throwable fault) {
        findings.fault(fault);
        return target.plan().guards()
                ? new RequestVerdict.UncheckableRequest(ProblemReply.FAULT)
                : RequestVerdict.PROCEED;
    }

    /** Returns null if the check goes on. */
    private @Nullable RequestVerdict checkSecurity() {
        if (securityMode == ValidationMode.LOG_ONLY) {
            findings.harmlessly(() -> findings.observeRequest(validate(target.message(), SECURITY)));
        } else if (securityMode == ValidationMode.ENFORCE) {
            ValidationReport report = validate(target.message(), SECURITY);
            if (!report.isValid()) {
                return refuse(report, !validator.hasSecurityHandlers());
            }
            if (mode == ValidationMode.OFF || ReportEdits.hasFindings(report)) {
                findings.observeRequest(report);
            }
        }
        return null;
    }

    private RequestVerdict enforceParameters() {
        parameters = validate(target.message(), PARAMETERS);
        return goesOnToBody() ? new RequestVerdict.ReadBody(needsContent()) : decide(parameters);
    }

    private RequestVerdict observeParameters() {
        try {
            parameters = validate(target.message(), PARAMETERS);
            findings.observeRequest(parameters);
            return goesOnToBody() ? new RequestVerdict.WatchBody(needsContent()) : RequestVerdict.PROCEED;
        } catch (RuntimeException | Error e) {
            findings.fault(e);
            return RequestVerdict.PROCEED;
        }
    }

    private boolean goesOnToBody() {
        return target.operation() != null && (parameters.isValid() || !validator.failsFast());
    }

    /** Asks with the very type that the validator will see, or a body could go unread that it then wants. */
    private boolean needsContent() {
        return operation()
                .readsRequestBody(
                        target.message().headers().first("Content-Type").orElse(null));
    }

    public BodyBuffer newBuffer() {
        return new BodyBuffer(validator.maxRequestBodySize(), memory, mode == ValidationMode.ENFORCE);
    }

    /** Ends the check of an enforced request. What it throws goes to {@link #failed}. */
    public RequestVerdict checkBody(SentBody sent) {
        try (CheckRoom room = roomFor(sent)) {
            SentBody body = room.lack() == null ? sent : SentBody.omitted(room.lack());
            if (body.missing() == UncheckedReason.OVERLOADED) {
                findings.unchecked(UncheckedReason.OVERLOADED);
                return new RequestVerdict.UncheckableRequest(ProblemReply.OVERLOADED);
            }
            return decide(parameters.and(body.flaw() == null ? validateBody(body) : refusalOf(body.flaw())));
        }
    }

    /** Ends the check of a log-only request. It throws nothing. */
    public void observeBody(SentBody sent) {
        findings.harmlessly(() -> {
            try (CheckRoom room = roomFor(sent)) {
                SentBody body = room.lack() == null ? sent : SentBody.omitted(room.lack());
                ValidationReport report = validateBody(body);
                if (body.extent().makesSenseOf(report)) {
                    findings.observeRequest(report);
                } else {
                    findings.unchecked(UncheckedReason.BODY_UNAVAILABLE);
                }
            }
        });
    }

    /** Returns whether checking this body is quick and never waits, so that an event loop may do it. */
    public boolean isLight(SentBody body) {
        return CheckRoom.isLight(target.message().headers(), body.body())
                && !(validator.hasDecoders() && CheckRoom.hasContent(body.body()));
    }

    /** Returns whether {@link #checkHead} calls no security handler, which may wait for a database or another server. */
    public boolean isHeadLight() {
        Operation operation = target.operation();
        return securityMode == ValidationMode.OFF || operation == null || !operation.hasSecurityHandler();
    }

    private CheckRoom roomFor(SentBody body) {
        return findings.timed(() -> CheckRoom.take(
                target.message().headers(),
                isLight(body) || needsContent() ? body.body() : Body.none(),
                validator.maxRequestBodySize(),
                memory,
                mode == ValidationMode.ENFORCE));
    }

    /** Ends the check of an enforced upload that the server has failed to store. That is no fault of the client's. */
    public RequestVerdict uploadNotStored(String cause) {
        findings.uploadNotStored(cause);
        return new RequestVerdict.UncheckableRequest(ProblemReply.UPLOAD_NOT_STORED);
    }

    /** Refuses a form that is valid, and that the server would not have turned into parameters. */
    public RequestVerdict refuseForm(String limit) {
        return refuse(tooLarge("The form must have at most " + limit + ", which is the server's limit."), false);
    }

    private RequestVerdict decide(ValidationReport report) {
        if (!report.isValid()) {
            return refuse(report, true);
        }
        findings.observeRequest(report);
        return RequestVerdict.PROCEED;
    }

    private ValidationReport refusalOf(SentBody.Flaw flaw) {
        return switch (flaw) {
            case TOO_LARGE ->
                tooLarge("The request body must be at most " + validator.maxRequestBodySize() + " bytes.");
            case UPLOAD_TOO_LARGE -> tooLarge("The upload is past the server's limits; send fewer or smaller parts.");
            case MALFORMED_UPLOAD ->
                ReportEdits.own(
                                operation(),
                                ErrorCode.INVALID_BODY,
                                "/request/body",
                                "syntax",
                                "The request body must be well-formed multipart, with the boundary that Content-Type names.")
                        .build();
        };
    }

    private ValidationReport tooLarge(String message) {
        return ReportEdits.tooLarge(operation(), ErrorCode.BODY_TOO_LARGE, "/request/body", message);
    }

    private ValidationReport validateBody(SentBody body) {
        Request whole = target.message().withBody(body.body());
        ValidationReport report = ReportEdits.explaining(validate(whole, BODY), body.missing());
        if (parameters.isValid() && report.isValid()) {
            return findings.timed(() -> BindingCheck.check(
                            target.route(),
                            whole,
                            target.binding(),
                            origin.mergesQueryAndForm(),
                            validator.maxRequestBodySize()))
                    .map(report::and)
                    .orElse(report);
        }
        return report;
    }

    private ValidationReport validate(Request message, Set<RequestPart> parts) {
        return ReportEdits.dropping(
                findings.timed(() -> target.route().validateRequest(message, parts)), origin::excuses);
    }

    private RequestVerdict refuse(ValidationReport report, boolean waivable) {
        return new RequestVerdict.InvalidRequest(findings.failRequest(report), waivable);
    }

    /** Refuses a request that would reach this operation's controller without having been checked as that operation. */
    RequestVerdict refuseSpelling(Operation operation) {
        String message = "The method and path must be written as the document has them: "
                + SafeText.of(operation.method() + " " + operation.path(), 200) + ".";
        return refuse(
                ReportEdits.own(operation, ErrorCode.INVALID_ROUTE, "/request/path", "paths", message)
                        .build(),
                false);
    }

    /** Notes that a before-handler has let the invalid request go on. */
    public void waive() {
        waived = true;
    }

    public boolean isWaived() {
        return waived;
    }

    /** Returns whether a before-handler has taken the responsibility for the request, wherever it goes. */
    boolean isWaivedEverywhere() {
        return waived && !validator.hasSecurityHandlers();
    }

    /** Returns the request that the application is to see: the same instance unless it gains default parameters. */
    public Request withDefaults(Request message) {
        Operation operation = target.operation();
        return operation != null
                        && target.options().setDefaultParameters()
                        && target.plan().request().enforces()
                ? operation.withDefaults(message)
                : message;
    }

    private Operation operation() {
        return requireNonNull(target.operation());
    }
}
