package io.openapivalidation.servlet;

/**
 * Hears once of every exchange that passes the filter, checked or not: the source for metrics and reports. It is called
 * from many threads at once, and should be quick. What it throws is logged and changes nothing.
 */
@FunctionalInterface
public interface ExchangeListener {
    /** Hears of an exchange that has ended. */
    void onExchange(ExchangeOutcome outcome);
}
