package io.openapivalidation.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Writes the reply that refuses an invalid request, or that replaces an invalid response. It is called from many threads
 * at once. What it throws gives a 500.
 */
@FunctionalInterface
public interface ErrorHandler {
    /**
     * Writes the reply, or declines to.
     *
     * @param response has no body yet, and has the failure's status and any {@code Allow} or {@code WWW-Authenticate}
     * @return false to leave it to the next handler, and in the end to the default problem details
     * @throws IOException if the reply cannot be written
     */
    boolean handle(ValidationFailure failure, HttpServletRequest request, HttpServletResponse response)
            throws IOException;
}
