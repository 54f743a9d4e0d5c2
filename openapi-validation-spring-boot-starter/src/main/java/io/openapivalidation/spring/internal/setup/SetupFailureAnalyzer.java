package io.openapivalidation.spring.internal.setup;

import io.openapivalidation.InvalidDocumentException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Prints a broken document or set-up as a description and an action, in place of a stack trace. */
@Order(Ordered.HIGHEST_PRECEDENCE)
public final class SetupFailureAnalyzer implements FailureAnalyzer {
    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SetupException setup) {
                return setup.analysis();
            }
            if (cause instanceof InvalidDocumentException document) {
                return SetupException.ofDocument(document).analysis();
            }
        }
        return null;
    }
}
