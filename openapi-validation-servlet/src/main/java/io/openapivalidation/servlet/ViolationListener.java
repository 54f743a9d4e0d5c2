package io.openapivalidation.servlet;

import jakarta.servlet.http.HttpServletRequest;

/**
 * Hears of every violation, in every mode and with no rate limit. It is called from many threads at once, and should be
 * quick. What it throws is logged, and gives a 500 if the message was about to be refused.
 */
@FunctionalInterface
public interface ViolationListener {
    /**
     * Hears of a message with violations, or with warnings alone: before the reply if the filter is about to refuse the
     * message, and otherwise at the end of the exchange.
     */
    void onViolation(ValidationFailure failure, HttpServletRequest request);
}
