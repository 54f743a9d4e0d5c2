package io.openapivalidation.enforcement;

/** What the filter does about a message that disagrees with the document. */
public enum ValidationMode {
    /** Refuses it. */
    ENFORCE,
    /** Reports it, and changes no byte of the exchange. */
    LOG_ONLY,
    /** Does not check it. */
    OFF
}
