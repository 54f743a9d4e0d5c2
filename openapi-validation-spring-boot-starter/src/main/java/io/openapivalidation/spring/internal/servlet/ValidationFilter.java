package io.openapivalidation.spring.internal.servlet;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Supplier;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * The servlet module's filter, as Spring registers it. The server asks for its filters before the controllers are known,
 * so the real one is fetched later.
 */
final class ValidationFilter extends OncePerRequestFilter {
    private final SingletonSupplier<Filter> delegate;

    ValidationFilter(Supplier<Filter> delegate) {
        this.delegate = SingletonSupplier.of(delegate);
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        delegate.obtain().doFilter(request, response, chain);
    }

    @Override
    protected boolean shouldNotFilterAsyncDispatch() {
        return false;
    }
}
