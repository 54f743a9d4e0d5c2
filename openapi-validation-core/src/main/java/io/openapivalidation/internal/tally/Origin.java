package io.openapivalidation.internal.tally;

/** Whose fault something is, and so what enforcing would change. Saved reports hold these names. */
public enum Origin {
    /** A request that the application accepted. */
    ACCEPTED_REQUEST,
    /** A request that failed, whether the application or the filter refused it: a bad client, and no drift. */
    REFUSED_REQUEST,
    /** The reply with which the filter refused a request. */
    OWN_REFUSAL,
    /** A response with a status below 400. */
    RESPONSE,
    /** A response with a 4xx status. */
    CLIENT_ERROR_RESPONSE,
    /** A response with a 5xx status. */
    SERVER_ERROR_RESPONSE,
    /** A request in a report of version 1, which does not say how it ended. */
    ANY_REQUEST,
    /** A response in a report of version 1, which does not say its status. */
    ANY_RESPONSE;

    /** Takes the status that the application gave, or 0 if it gave none. */
    static Origin ofRequest(int status) {
        return status > 0 && status < 400 ? ACCEPTED_REQUEST : REFUSED_REQUEST;
    }

    static Origin ofResponse(int status) {
        if (status == 0) {
            return OWN_REFUSAL;
        }
        if (status >= 400) {
            return status < 500 ? CLIENT_ERROR_RESPONSE : SERVER_ERROR_RESPONSE;
        }
        return RESPONSE;
    }

    public boolean isRequest() {
        return this == ACCEPTED_REQUEST || this == REFUSED_REQUEST || this == ANY_REQUEST;
    }

    public boolean isDrift() {
        return this != REFUSED_REQUEST && this != OWN_REFUSAL;
    }

    /** Returns whether the document may be widened to allow it. */
    public boolean isEvidence() {
        return this == ACCEPTED_REQUEST || this == RESPONSE || this == CLIENT_ERROR_RESPONSE;
    }

    boolean breaksWhenEnforced(boolean errorResponsesEnforced) {
        return isDrift()
                && (errorResponsesEnforced || (this != CLIENT_ERROR_RESPONSE && this != SERVER_ERROR_RESPONSE));
    }
}
