package io.openapivalidation.spring.internal.servlet;

import io.openapivalidation.http.Body;
import io.openapivalidation.http.Response;
import io.openapivalidation.servlet.internal.request.ServletRequestView;
import io.openapivalidation.spring.internal.document.ConfiguredDocuments;
import io.openapivalidation.spring.internal.document.SwaggerUiPages;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.filter.OncePerRequestFilter;

/** Serves Swagger UI. */
final class DocsFilter extends OncePerRequestFilter implements SmartInitializingSingleton {
    private final SingletonSupplier<SwaggerUiPages> pages;

    DocsFilter(Supplier<ConfiguredDocuments> documents) {
        this.pages = SingletonSupplier.of(() -> new SwaggerUiPages(documents.get()));
    }

    /** A missing jar stops start-up, and not the first visit. */
    @Override
    public void afterSingletonsInstantiated() {
        pages.obtain();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        boolean reads = request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
        if (!reads || !serve(ServletRequestView.pathOf(request).inContext(), response)) {
            chain.doFilter(request, response);
        }
    }

    private boolean serve(String path, HttpServletResponse response) throws IOException {
        Optional<String> redirect = pages.obtain().redirect(path);
        if (redirect.isPresent()) {
            response.sendRedirect(redirect.get());
            return true;
        }
        Optional<Response> file = pages.obtain().file(path);
        if (file.isPresent()) {
            file.get().headers().forEach(response::setHeader);
            response.getOutputStream().write(((Body.Bytes) file.get().body()).array());
        }
        return file.isPresent();
    }
}
