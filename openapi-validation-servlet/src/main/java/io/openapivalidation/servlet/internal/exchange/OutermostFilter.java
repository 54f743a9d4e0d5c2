package io.openapivalidation.servlet.internal.exchange;

import static java.util.Objects.requireNonNullElse;

import io.openapivalidation.enforcement.internal.exchange.Exchange;
import io.openapivalidation.servlet.internal.response.CapturedResponse;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/**
 * Stands before all other filters, for what the validating one cannot see from its place among them: the start of a forward,
 * and the status that a filter such as Spring Security's makes of an exception.
 */
public final class OutermostFilter implements Filter {
    private static final String AWAITING_STATUS = OutermostFilter.class.getName();

    /** Exchanges that an exception has ended, with the logging context that the filters in between will have cleared. */
    private record Awaiting(
            Exchange exchange,
            @Nullable Map<String, String> logContext,
            @Nullable Awaiting earlier) {}

    /** Ends the exchange when the dispatch is about to return to the container. */
    static void endLater(HttpServletRequest request, Exchange exchange) {
        exchange.release();
        request.setAttribute(AWAITING_STATUS, new Awaiting(exchange, MDC.getCopyOfContextMap(), (Awaiting)
                request.getAttribute(AWAITING_STATUS)));
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getDispatcherType() == DispatcherType.FORWARD) {
            CapturedResponse.beginForward(response);
        }
        boolean returned = false;
        try {
            chain.doFilter(request, response);
            returned = true;
            if (request.getDispatcherType() == DispatcherType.FORWARD) {
                CapturedResponse.endForward(request, response);
            }
        } finally {
            boolean exceptionGoesOn = !returned && request.getDispatcherType() == DispatcherType.FORWARD;
            if (!exceptionGoesOn && request.getAttribute(AWAITING_STATUS) instanceof Awaiting awaiting) {
                request.removeAttribute(AWAITING_STATUS);
                end(awaiting, returned || response.isCommitted() ? ((HttpServletResponse) response).getStatus() : 500);
            }
        }
    }

    private static void end(Awaiting last, int status) {
        Map<String, String> own = MDC.getCopyOfContextMap();
        try {
            for (Awaiting each = last; each != null; each = each.earlier()) {
                MDC.setContextMap(requireNonNullElse(each.logContext(), Map.of()));
                each.exchange().end(status);
            }
        } finally {
            MDC.setContextMap(requireNonNullElse(own, Map.of()));
        }
    }
}
