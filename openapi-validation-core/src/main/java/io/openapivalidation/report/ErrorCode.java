package io.openapivalidation.report;

/** The kind of a {@link Violation}, with its number and the HTTP status that refuses it. */
public enum ErrorCode {
    /** The path is declared, but not with this method. */
    INVALID_METHOD(-1, 405),
    /** No path of the document matches. */
    INVALID_ROUTE(-2, 404),
    /** A path parameter is wrong. */
    INVALID_PATH_PARAM(-3, 400),
    /** A query parameter is wrong, missing or undeclared. */
    INVALID_QUERY_PARAM(-4, 400),
    /** A request header is wrong or missing. */
    INVALID_HEADER_PARAM(-5, 400),
    /** The request body is wrong, missing or undeclared. */
    INVALID_BODY(-6, 400),
    /** Any fault of a response. */
    INVALID_RSP(-7, 500),
    /** A cookie is wrong or missing. */
    INVALID_COOKIE_PARAM(-8, 400),
    /** No security requirement is met. The status is 403 instead if a handler says so. */
    INVALID_SECURITY(-9, 401),
    /** The request's media type, charset or content coding is not accepted. */
    INVALID_CONTENT_TYPE(-10, 415),
    /** The request body is over the size limit. */
    BODY_TOO_LARGE(-11, 413);

    private final int number;
    private final int status;

    ErrorCode(int number, int status) {
        this.number = number;
        this.status = status;
    }

    /** Returns the code's fixed number, which is negative. */
    public int number() {
        return number;
    }

    /** Returns the HTTP status of a refusal. */
    public int status() {
        return status;
    }
}
