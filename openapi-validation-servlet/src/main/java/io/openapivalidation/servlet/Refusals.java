package io.openapivalidation.servlet;

import io.openapivalidation.http.Headers;
import io.openapivalidation.http.Response;
import io.openapivalidation.servlet.internal.framework.Framework;
import io.openapivalidation.servlet.internal.response.EssentialHeaders;
import io.openapivalidation.servlet.internal.response.Responses;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Writes the filter's own replies: through an {@link ErrorHandler} if one will, and otherwise as problem details. */
final class Refusals {
    private static final Headers NO_HEADERS = Response.builder(200).build().headers();

    private final Target target;
    private final Findings findings;
    private final Framework framework;
    private final HttpServletResponse response;
    private Headers beforeApplication = NO_HEADERS;

    Refusals(Target target, Findings findings, Framework framework, HttpServletResponse response) {
        this.target = target;
        this.findings = findings;
        this.framework = framework;
        this.response = response;
    }

    /** Notes the headers of earlier filters, which a replaced response keeps. */
    void noteHeaders() {
        beforeApplication = Responses.head(response).build().headers();
    }

    Headers notedHeaders() {
        return beforeApplication;
    }

    /** @param reply the response, or a wrapper that copies it */
    void refuseRequest(Verdict verdict, HttpServletRequest request, HttpServletResponse reply) throws IOException {
        findings.refused();
        try {
            framework.prepareReply(request, response, target.operation());
        } catch (RuntimeException e) {
            findings.fault(e);
        }
        if (verdict instanceof Verdict.Invalid invalid) {
            write(invalid.failure(), invalid.request(), reply);
        } else if (verdict instanceof Verdict.Unchecked unchecked) {
            unchecked.problem().write(reply);
        }
    }

    void replaceResponse(ValidationFailure failure, HttpServletRequest request) throws IOException {
        clear(response);
        write(failure, request, response);
    }

    void replaceResponse(Problem problem) throws IOException {
        clear(response);
        problem.write(response);
    }

    private void write(ValidationFailure failure, HttpServletRequest request, HttpServletResponse reply)
            throws IOException {
        Problem problem = Problem.of(failure, target.options().exposeResponseViolations);
        reply.setStatus(failure.status());
        failure.report().replyHeaders().forEach(reply::setHeader);
        try {
            for (ErrorHandler handler : target.options().errorHandlers) {
                if (handler.handle(failure, request, reply)) {
                    return;
                }
            }
        } catch (RuntimeException | Error e) {
            findings.fault(e);
            if (reply.isCommitted()) {
                return;
            }
            clear(reply);
            problem = Problem.FAULT;
        }
        problem.write(reply);
    }

    /** Drops what the application has set, but for the CORS headers that let a browser read the refusal. */
    private void clear(HttpServletResponse reply) {
        findings.refused();
        Headers current = Responses.head(reply).build().headers();
        reply.reset();
        Responses.setHeaders(
                reply,
                beforeApplication,
                name -> !EssentialHeaders.describesContent(name) || name.equalsIgnoreCase(Responses.CODING));
        Responses.setHeaders(reply, current, EssentialHeaders::isCors);
    }
}
