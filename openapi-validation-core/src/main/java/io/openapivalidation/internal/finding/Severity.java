package io.openapivalidation.internal.finding;

/** What becomes of a violation. */
public enum Severity {
    ERROR,
    WARN,
    IGNORE
}
