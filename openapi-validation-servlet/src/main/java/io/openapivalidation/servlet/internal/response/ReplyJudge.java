package io.openapivalidation.servlet.internal.response;

import java.io.IOException;

/** Answers the questions that come up while a response is being written. */
public interface ReplyJudge {
    /** Returns whether the bytes matter, given the status and content type that the response has now. */
    boolean needsBody();

    /** Returns whether a held reply may leave. If not, another has been written in its place. */
    boolean admits(Reply reply) throws IOException;
}
