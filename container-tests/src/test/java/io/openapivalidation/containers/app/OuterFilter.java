package io.openapivalidation.containers.app;

import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/** Stands before the filter under test, as an application's own filters do, and knows when an exchange is over. */
final class OuterFilter implements Filter, AsyncListener {
    private final AtomicInteger running = new AtomicInteger();

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        running.incrementAndGet();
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
                request.getAsyncContext().addListener(this);
            } else {
                running.decrementAndGet();
            }
        }
    }

    /** A client can have the whole reply before the filter has checked it. */
    void awaitIdle() {
        long deadline = System.nanoTime() + Duration.ofSeconds(30).toNanos();
        while (running.get() > 0) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError(running.getAndSet(0) + " exchanges never ended.");
            }
            java.util.concurrent.locks.LockSupport.parkNanos(200_000);
        }
    }

    @Override
    public void onComplete(AsyncEvent event) {
        running.decrementAndGet();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {
        event.getAsyncContext().addListener(this);
    }

    @Override
    public void onTimeout(AsyncEvent event) {}

    @Override
    public void onError(AsyncEvent event) {}
}
