package io.openapivalidation.containers.app;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Stands before the filter under test, as an application's own filters do. */
final class OuterFilter implements Filter {
    private final RunningRequests requests;

    OuterFilter(RunningRequests requests) {
        this.requests = requests;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try {
            ((HttpServletResponse) response).setHeader("X-From-Outer-Filter", "yes");
            if (((HttpServletRequest) request).getHeader("X-Read-Parameters-First") != null) {
                request.getParameter("_csrf");
            }
            String forward = ((HttpServletRequest) request).getHeader("X-Forward-First");
            if (forward == null) {
                chain.doFilter(request, response);
            } else {
                request.getRequestDispatcher(forward).forward(request, response);
            }
        } finally {
            if (request.isAsyncStarted()) {
                requests.follow(request.getAsyncContext());
            }
        }
    }
}
