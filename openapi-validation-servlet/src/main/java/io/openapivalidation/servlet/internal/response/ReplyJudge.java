package io.openapivalidation.servlet.internal.response;

import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.message.CapturedReply;
import java.io.IOException;

/** Answers the questions that come up while a response is being written. */
public interface ReplyJudge {
    /** Returns a buffer for bytes, which are units of 1, or for characters, which are units of 2. */
    BodyBuffer newBuffer(int bytesPerUnit);

    /** Returns whether the bytes matter, given the status and content type that the response has now. */
    boolean needsBody();

    /** Returns whether a held reply may leave. If not, another has been written in its place. */
    boolean admits(CapturedReply reply) throws IOException;
}
