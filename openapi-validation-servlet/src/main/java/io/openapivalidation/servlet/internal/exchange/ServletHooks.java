package io.openapivalidation.servlet.internal.exchange;

import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.http.Request;
import io.openapivalidation.report.ValidationReport;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The user's handlers and listeners for one document. Thread-safe. */
public interface ServletHooks {
    /** Tells the application which operation the request was matched to. */
    void expose(HttpServletRequest request, Operation operation, Route route, Request message);

    /** Returns the request to go on with although it is invalid; empty to refuse it. */
    Optional<HttpServletRequest> waive(HttpServletRequest request, ValidationReport report) throws IOException;

    /** Returns whether a handler has written the refusal. */
    boolean writeError(InvalidMessage invalid, HttpServletRequest request, HttpServletResponse response)
            throws IOException;

    List<Consumer<InvalidMessage>> violationListeners(HttpServletRequest request);
}
