package io.openapivalidation;

/** What happens when a schema names a format that is neither built in nor registered. */
public enum UnknownFormat {
    /** Values pass, and there is one warning at start-up. */
    WARN,
    /** Start-up fails. */
    FAIL
}
