package io.openapivalidation.servlet;

import jakarta.servlet.http.HttpServletRequest;

/** What becomes of a request. */
sealed interface Verdict {
    /** The application gets this request. */
    record GoOn(HttpServletRequest request) implements Verdict {}

    /** It disagrees with the document. The request is the one to hand to an {@link ErrorHandler}. */
    record Invalid(ValidationFailure failure, HttpServletRequest request) implements Verdict {}

    /** It had to be checked, and could not be. */
    record Unchecked(Problem problem) implements Verdict {}
}
