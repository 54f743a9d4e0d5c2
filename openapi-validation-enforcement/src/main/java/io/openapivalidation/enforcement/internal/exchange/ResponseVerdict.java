package io.openapivalidation.enforcement.internal.exchange;

import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.internal.message.ProblemReply;
import io.openapivalidation.http.Response;

/** What an adapter does with a response that it has held back. */
public sealed interface ResponseVerdict {
    ResponseVerdict SEND = new Send();

    /** It leaves as the application wrote it. */
    record Send() implements ResponseVerdict {}

    /** This leaves in its place. Unless the body here is bytes, it is still the application's. */
    record SendAltered(Response response) implements ResponseVerdict {}

    /** It disagrees with the document, and is replaced. */
    record InvalidResponse(InvalidMessage message) implements ResponseVerdict {}

    /** It had to be checked, and could not be. */
    record UncheckableResponse(ProblemReply reply) implements ResponseVerdict {}
}
