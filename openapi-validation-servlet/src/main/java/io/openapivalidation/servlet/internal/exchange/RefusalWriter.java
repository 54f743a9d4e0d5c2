package io.openapivalidation.servlet.internal.exchange;

import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.internal.exchange.Exchange;
import io.openapivalidation.enforcement.internal.exchange.RequestVerdict;
import io.openapivalidation.enforcement.internal.message.EssentialHeaders;
import io.openapivalidation.enforcement.internal.message.ProblemReply;
import io.openapivalidation.http.Headers;
import io.openapivalidation.http.Response;
import io.openapivalidation.servlet.internal.framework.Framework;
import io.openapivalidation.servlet.internal.response.ServletResponses;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Writes the filter's own replies: through an error handler of the user's if one will, and otherwise as problem details. */
final class RefusalWriter {
    private static final Headers NO_HEADERS = Response.builder(200).build().headers();

    private final Exchange exchange;
    private final ServletHooks hooks;
    private final Framework framework;
    private final HttpServletResponse response;
    private Headers beforeApplication = NO_HEADERS;

    RefusalWriter(Exchange exchange, ServletHooks hooks, Framework framework, HttpServletResponse response) {
        this.exchange = exchange;
        this.hooks = hooks;
        this.framework = framework;
        this.response = response;
    }

    /** Notes the headers of earlier filters, which a replaced response keeps. */
    void noteHeaders() {
        beforeApplication = ServletResponses.head(response).build().headers();
    }

    Headers notedHeaders() {
        return beforeApplication;
    }

    /** @param reply the response, or a wrapper that copies it */
    void refuseRequest(RequestVerdict verdict, HttpServletRequest request, HttpServletResponse reply)
            throws IOException {
        exchange.findings().refused();
        try {
            framework.prepareReply(request, response, exchange.target().operation());
        } catch (RuntimeException e) {
            exchange.findings().fault(e);
        }
        if (verdict instanceof RequestVerdict.InvalidRequest invalid) {
            write(invalid.message(), request, reply);
        } else if (verdict instanceof RequestVerdict.UncheckableRequest uncheckable) {
            ServletResponses.write(reply, uncheckable.reply());
        }
    }

    void replaceResponse(InvalidMessage invalid, HttpServletRequest request) throws IOException {
        clear(response);
        write(invalid, request, response);
    }

    void replaceResponse(ProblemReply problem) throws IOException {
        clear(response);
        ServletResponses.write(response, problem);
    }

    private void write(InvalidMessage invalid, HttpServletRequest request, HttpServletResponse reply)
            throws IOException {
        ProblemReply problem =
                ProblemReply.of(invalid, exchange.target().options().exposeResponseViolations());
        reply.setStatus(invalid.status());
        invalid.report().replyHeaders().forEach(reply::setHeader);
        try {
            if (hooks.writeError(invalid, request, reply)) {
                return;
            }
        } catch (RuntimeException | Error e) {
            exchange.findings().fault(e);
            if (reply.isCommitted()) {
                return;
            }
            clear(reply);
            problem = ProblemReply.ofFault(invalid);
        }
        ServletResponses.write(reply, problem);
    }

    void clear(HttpServletResponse reply) {
        exchange.findings().refused();
        Headers current = ServletResponses.head(reply).build().headers();
        reply.reset();
        ServletResponses.setHeaders(reply, EssentialHeaders.ofReplacement(beforeApplication, current), name -> true);
    }
}
