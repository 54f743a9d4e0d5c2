package io.openapivalidation.enforcement;

/**
 * What becomes of an enforced response that cannot be held back for its check, because it is past a limit or the memory for
 * bodies is used up. A response whose properties have to be stripped is always refused then.
 */
public enum OverLimitAction {
    /** Its status and headers are checked, and it is sent. The body is counted as unchecked. */
    PASS,
    /** It is replaced with a 500, although the request has been carried out. */
    REFUSE
}
