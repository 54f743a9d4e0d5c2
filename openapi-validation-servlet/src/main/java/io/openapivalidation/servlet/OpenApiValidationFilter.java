package io.openapivalidation.servlet;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.servlet.internal.exchange.ServletExchanges;
import io.openapivalidation.servlet.internal.exchange.ServletHooks;
import io.openapivalidation.servlet.internal.framework.Framework;
import io.openapivalidation.servlet.internal.webxml.WebXmlSetup;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Holds requests and responses to OpenAPI documents. Register it as async-supported, for the {@code REQUEST}, {@code
 * ASYNC}, {@code FORWARD} and {@code INCLUDE} dispatches, after the filters that authenticate or that rewrite paths and
 * methods. Thread-safe.
 *
 * <pre>{@code
 * new OpenApiValidationFilter(FilterOptions.builder(validator).policy(Policy.of(Mode.LOG_ONLY)).build())
 * }</pre>
 */
public final class OpenApiValidationFilter implements Filter {
    private volatile @Nullable ServletExchanges exchanges;

    /** Creates a filter that is set up by its init parameters, as in {@code web.xml}. By default it enforces {@code classpath:openapi.yaml}. */
    public OpenApiValidationFilter() {}

    /** Creates a filter that enforces a document with the default options. */
    public OpenApiValidationFilter(OpenApiValidator validator) {
        this(FilterOptions.builder(validator).build());
    }

    /**
     * Creates a filter for one document or several. A request belongs to the first that has an operation for it.
     *
     * @throws IllegalArgumentException if there is none
     * @throws IllegalStateException if a tolerated flaw touches an operation that is enforced or has a security handler
     */
    public OpenApiValidationFilter(FilterOptions... documents) {
        this(List.of(documents), Framework.NONE);
    }

    /**
     * Creates a filter in front of a web framework. It is for the starter alone, and as internal as its parameter's type.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // Javadoc knows the tag; Error Prone does not.
    public static OpenApiValidationFilter before(Framework framework, List<FilterOptions> documents) {
        return new OpenApiValidationFilter(documents, framework);
    }

    private OpenApiValidationFilter(List<FilterOptions> documents, Framework framework) {
        exchanges = exchangesOf(documents, framework);
    }

    private static ServletExchanges exchangesOf(List<FilterOptions> documents, Framework framework) {
        Map<EnforcementOptions, ServletHooks> hooks = new LinkedHashMap<>();
        documents.forEach(document -> hooks.put(document.enforcement, document.hooks));
        return new ServletExchanges(hooks, framework, LoggerFactory.getLogger(OpenApiValidationFilter.class));
    }

    /**
     * Reads the init parameters, unless a constructor has set the filter up.
     *
     * @throws ServletException if a parameter is wrong or the document is broken
     */
    @Override
    public void init(FilterConfig config) throws ServletException {
        if (exchanges == null) {
            try {
                exchanges = exchangesOf(List.of(WebXmlSetup.read(config)), Framework.NONE);
            } catch (IllegalStateException e) {
                throw new ServletException(
                        "The filter " + config.getFilterName() + " cannot start: " + e.getMessage(), e);
            }
        }
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ServletExchanges all =
                requireNonNull(exchanges, "The filter has no document: init(FilterConfig) was not called.");
        if (!(request instanceof HttpServletRequest httpRequest
                && response instanceof HttpServletResponse httpResponse)) {
            chain.doFilter(request, response);
            return;
        }
        all.filter(httpRequest, httpResponse, chain);
    }

    /** Logs how many lines the rate limit has left out since the last of their kind. */
    @Override
    public void destroy() {
        ServletExchanges all = exchanges;
        if (all != null) {
            all.flushLog();
        }
    }
}
