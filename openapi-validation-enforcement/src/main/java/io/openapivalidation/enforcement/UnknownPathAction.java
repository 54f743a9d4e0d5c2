package io.openapivalidation.enforcement;

/** What becomes of a request under a base path whose path or method the document lacks. */
public enum UnknownPathAction {
    /** It is a violation, which is refused with 404 or 405 where requests are enforced. */
    REJECT,
    /** It is reported, and goes on. */
    LOG,
    /** It goes on, and is only counted as unchecked. */
    PASS
}
