package io.openapivalidation.servlet;

import io.openapivalidation.report.ValidationReport;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Optional;

/**
 * Gets the chance to let an invalid request go on, before it is refused. It is called only where requests are enforced,
 * never to overrule a security handler, and from many threads at once. What it throws gives a 500.
 */
@FunctionalInterface
public interface BeforeHandler {
    /**
     * Decides on an invalid request. A body that was checked may be read here; the application gets it afresh.
     *
     * @return the request to go on with, which is not checked again; empty to refuse it. {@link AlteredRequest} replaces
     *     a body, a header or a parameter.
     * @throws IOException if the request cannot be read
     */
    Optional<HttpServletRequest> handle(HttpServletRequest request, ValidationReport report) throws IOException;
}
