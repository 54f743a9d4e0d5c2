package io.openapivalidation.report;

/** Why an exchange, or a part of one, was not checked. Later releases may add reasons. */
public enum UncheckedReason {
    /** Sampling left the exchange out. */
    NOT_SAMPLED,
    /** The mode is off, or the path or handler is out of scope. */
    OUT_OF_SCOPE,
    /** The document has no such operation. */
    UNKNOWN_ROUTE,
    /** The message is past a limit of size, depth, count or effort. */
    OVER_LIMIT,
    /** Too many bytes were being buffered across all requests. */
    OVERLOADED,
    /** The media type has a schema but no decoder. */
    NO_DECODER,
    /** The body is in a content coding that cannot be undone here. */
    CONTENT_ENCODING,
    /** The body was not at hand: it was left out of a recording, or written after the check. */
    BODY_UNAVAILABLE,
    /** The body was streamed, or the connection upgraded. */
    STREAMED,
    /** The body is a range of the whole. */
    PARTIAL_CONTENT,
    /** The validator itself failed. */
    INTERNAL_ERROR,
    /** The rule for it has a flaw that is tolerated, such as a dangling reference or an undefined security scheme. */
    DOCUMENT_FLAW
}
