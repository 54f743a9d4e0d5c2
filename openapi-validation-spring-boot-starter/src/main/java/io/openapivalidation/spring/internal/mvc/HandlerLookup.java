package io.openapivalidation.spring.internal.mvc;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.enforcement.internal.message.FormText;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;

/** Asks Spring's handler mappings where a request would go. */
final class HandlerLookup {
    /**
     * What the mappings have found.
     *
     * @param chain the handler and its interceptors; null if there is none
     * @param probe the request that they have left their attributes on
     */
    record Found(@Nullable HandlerExecutionChain chain, HttpServletRequest probe) {}

    private final List<HandlerMapping> mappings;

    HandlerLookup(ApplicationContext context) {
        mappings = new ArrayList<>(BeanFactoryUtils.beansOfTypeIncludingAncestors(context, HandlerMapping.class)
                .values());
        AnnotationAwareOrderComparator.sort(mappings);
    }

    Found find(HttpServletRequest request) {
        Probe probe = new Probe(request);
        try {
            ServletRequestPathUtils.parseAndCache(probe);
            for (HandlerMapping mapping : mappings) {
                HandlerExecutionChain chain = mapping.getHandler(probe);
                if (chain != null) {
                    exposePath(chain, probe);
                    return new Found(chain, probe);
                }
            }
            return new Found(null, probe);
        } catch (Exception refusal) {
            // A mapping throws for a wrong method, media type or path, and no handler would run.
            return new Found(null, probe);
        }
    }

    /** A URL mapping names the path within its pattern through an interceptor of its own, which has no other effect. */
    private static void exposePath(HandlerExecutionChain chain, Probe probe) throws Exception {
        for (HandlerInterceptor interceptor : chain.getInterceptorList()) {
            if (interceptor.getClass().getEnclosingClass() == AbstractUrlHandlerMapping.class) {
                interceptor.preHandle(probe, null, chain.getHandler());
            }
        }
    }

    /** Keeps the mappings from leaving a trace: they set attributes, and reading a parameter would consume a form. */
    private static final class Probe extends HttpServletRequestWrapper {
        private final Map<String, Object> attributes = new HashMap<>();
        private final Map<String, String[]> parameters = new LinkedHashMap<>();

        Probe(HttpServletRequest request) {
            super(request);
            FormText.decode(request.getQueryString(), UTF_8)
                    .forEach((name, values) -> parameters.put(name, values.toArray(String[]::new)));
        }

        @Override
        public @Nullable Object getAttribute(String name) {
            return attributes.get(name);
        }

        @Override
        public void setAttribute(String name, Object value) {
            attributes.put(name, value);
        }

        @Override
        public void removeAttribute(String name) {
            attributes.remove(name);
        }

        @Override
        public @Nullable String getParameter(String name) {
            String[] values = parameters.get(name);
            return values == null ? null : values[0];
        }

        @Override
        public String @Nullable [] getParameterValues(String name) {
            return parameters.get(name);
        }

        @Override
        public Map<String, String[]> getParameterMap() {
            return parameters;
        }

        @Override
        public Enumeration<String> getParameterNames() {
            return Collections.enumeration(parameters.keySet());
        }
    }
}
