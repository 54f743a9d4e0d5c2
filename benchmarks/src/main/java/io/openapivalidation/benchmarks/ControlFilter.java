package io.openapivalidation.benchmarks;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.stereotype.Component;

/** Only watches the clock for a while. It shows what any filter that takes so long costs the rest of a request. */
@Component
@ConditionalOnProperty("control-micros")
final class ControlFilter implements Filter {
    private final long nanos;

    ControlFilter(@Value("${control-micros}") long micros) {
        this.nanos = 1000 * micros;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        long start = System.nanoTime();
        while (System.nanoTime() - start < nanos) {
            Thread.onSpinWait();
        }
        chain.doFilter(request, response);
    }
}
