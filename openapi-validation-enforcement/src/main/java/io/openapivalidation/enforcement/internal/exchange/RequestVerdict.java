package io.openapivalidation.enforcement.internal.exchange;

import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.internal.message.ProblemReply;

/** What an adapter does next with a request. */
public sealed interface RequestVerdict {
    RequestVerdict PROCEED = new Proceed();

    /** The application gets the request. */
    record Proceed() implements RequestVerdict {}

    /**
     * The body is read ahead of the application, and given to {@link RequestCheck#checkBody}.
     *
     * @param contentNeeded false if all that matters is whether there is a body
     */
    record ReadBody(boolean contentNeeded) implements RequestVerdict {}

    /** The application gets the request, and what it reads of the body is given to {@link RequestCheck#observeBody}. */
    record WatchBody(boolean contentNeeded) implements RequestVerdict {}

    /**
     * It disagrees with the document, and is refused.
     *
     * @param waivable whether the user's before-handlers may let it go on
     */
    record InvalidRequest(InvalidMessage message, boolean waivable) implements RequestVerdict {}

    /** It had to be checked, and could not be. */
    record UncheckableRequest(ProblemReply reply) implements RequestVerdict {}
}
