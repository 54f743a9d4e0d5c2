package io.openapivalidation.spring.internal.servlet;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;

/**
 * The servlet module's filter, as Spring registers it. The server asks for its filters before the controllers are known,
 * so the real one is fetched later.
 */
final class ValidationFilter implements Filter {
    private final FilterHolder holder;

    ValidationFilter(FilterHolder holder) {
        this.holder = holder;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        holder.filter().doFilter(request, response, chain);
    }
}
