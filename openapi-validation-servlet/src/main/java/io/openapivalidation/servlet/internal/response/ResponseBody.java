package io.openapivalidation.servlet.internal.response;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.message.CapturedReply;
import io.openapivalidation.enforcement.internal.message.StreamTypes;
import io.openapivalidation.http.Body;
import io.openapivalidation.report.UncheckedReason;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Where the application's bytes go. A body is kept at first. Where a container would commit the response, at a flush or
 * after some kilobytes, it is settled whether keeping it is of any use. If not, a held response is judged by its head and
 * let go.
 */
final class ResponseBody {
    private static final int UNSETTLED_BYTES = 8192;

    private enum Flow {
        /** Kept, and not sent. */
        HOLD,
        /** Kept, and sent. */
        COPY,
        /** Sent. */
        PASS,
        /** Thrown away: another reply has been sent. */
        DROP
    }

    private final CapturedResponse owner;
    private final Flow firstFlow;
    private final ReplyJudge judge;

    private Flow flow;
    private @Nullable BodyBuffer buffer;
    private @Nullable Charset textCharset;
    private long size;
    private boolean settled;
    private @Nullable UncheckedReason missing;
    private boolean byContainer;
    private boolean closed;

    ResponseBody(CapturedResponse owner, boolean hold, ReplyJudge judge) {
        this.owner = owner;
        this.firstFlow = hold ? Flow.HOLD : Flow.COPY;
        this.flow = firstFlow;
        this.judge = judge;
    }

    void write(byte[] bytes, int offset, int count) throws IOException {
        if (keeps(count) && !buffer(1).append(bytes, offset, count)) {
            overflow();
        }
        if (sends()) {
            owner.real().getOutputStream().write(bytes, offset, count);
        }
    }

    /** The container gets a buffer too, since Jetty sends one at once where it would collect an array. */
    void write(ByteBuffer bytes) throws IOException {
        if (keeps(bytes.remaining()) && !buffer(1).append(bytes.duplicate())) {
            overflow();
        }
        if (sends()) {
            owner.real().getOutputStream().write(bytes);
        } else {
            bytes.position(bytes.limit());
        }
    }

    /** Text stays text until the end, so that the container's own writer encodes what is sent. */
    void write(char[] chars, int offset, int count, Charset charset) throws IOException {
        textCharset = charset;
        if (keeps(count) && !buffer(2).append(chars, offset, count)) {
            overflow();
        }
        if (sends()) {
            owner.real().getWriter().write(chars, offset, count);
        }
    }

    private boolean keeps(int count) throws IOException {
        if (flow == Flow.DROP && missing == UncheckedReason.STREAMED) {
            throw new IOException("The response disagreed with the OpenAPI document, and has been replaced");
        }
        if (closed || !isKeeping()) {
            return false;
        }
        size += count;
        if (!settled && (size > UNSETTLED_BYTES || isOutOfReach())) {
            settle();
        }
        return isKeeping();
    }

    private boolean isKeeping() {
        return flow == Flow.HOLD || flow == Flow.COPY;
    }

    boolean sends() {
        return flow == Flow.COPY || flow == Flow.PASS;
    }

    private BodyBuffer buffer(int bytesPerUnit) {
        if (buffer == null) {
            buffer = judge.newBuffer(bytesPerUnit);
        }
        return buffer;
    }

    /** Returns whether to flush the container's response. Frameworks flush after any body, so it need not mean haste. */
    boolean flush() throws IOException {
        if (!owner.takesFlush()) {
            return false;
        }
        if (isKeeping() && !settled && (size > 0 || isOutOfReach() || isStreamType())) {
            settle();
        }
        return sends();
    }

    /** Returns whether to close the container's stream or writer. */
    boolean close() throws IOException {
        if (flow == Flow.HOLD && isOutOfReach()) {
            end();
        }
        closed = true;
        return sends();
    }

    /** Returns whether the exchange may end with no chance for the filter to let go of what it holds. */
    private boolean isOutOfReach() {
        return owner.isSuspended() || (flow == Flow.HOLD && owner.isForwarded());
    }

    private boolean isStreamType() {
        return StreamTypes.includes(owner.getContentType());
    }

    private void settle() throws IOException {
        settled = true;
        if (isOutOfReach() || isStreamType()) {
            stopKeeping(UncheckedReason.STREAMED);
        } else if (!judge.needsBody()) {
            stopKeeping(UncheckedReason.BODY_UNAVAILABLE);
        }
    }

    private void overflow() throws IOException {
        stopKeeping(
                judge.needsBody()
                        ? requireNonNull(requireNonNull(buffer).overflow())
                        : UncheckedReason.BODY_UNAVAILABLE);
    }

    /** Lets go of what was written before the exchange became asynchronous. */
    void suspend() throws IOException {
        if (isKeeping() && size > 0) {
            stopKeeping(UncheckedReason.STREAMED);
        }
    }

    void stream() throws IOException {
        if (isKeeping()) {
            stopKeeping(UncheckedReason.STREAMED);
        }
    }

    private void stopKeeping(UncheckedReason why) throws IOException {
        missing = why;
        if (flow == Flow.HOLD) {
            judgeEarly(written());
        } else {
            flow = Flow.PASS;
        }
        discard();
    }

    /** Returns whether the container may go on to write a reply with this status. */
    boolean leaveToContainer(int status) throws IOException {
        if (flow == Flow.DROP) {
            return false;
        }
        reset();
        byContainer = true;
        missing = UncheckedReason.BODY_UNAVAILABLE;
        if (flow == Flow.HOLD) {
            judgeEarly(new CapturedReply(
                    owner.head(status, -1).body(new Body.Omitted()).build(), missing, true));
        } else {
            flow = Flow.PASS;
        }
        return sends();
    }

    /** The application is still running, so a replacement is committed before it can be tampered with. */
    private void judgeEarly(CapturedReply reply) throws IOException {
        judge(reply);
        if (flow == Flow.DROP) {
            owner.real().flushBuffer();
        }
    }

    /** Judges a response that has been held to its end. */
    void end() throws IOException {
        judge(written());
    }

    private void judge(CapturedReply reply) throws IOException {
        flow = Flow.DROP;
        if (!judge.admits(reply)) {
            return;
        }
        flow = Flow.PASS;
        if (buffer != null && textCharset != null) {
            // In pieces, since a writer makes a string of whatever it is given.
            CharBuffer text = buffer.text();
            for (int start = 0; start < text.length(); start += UNSETTLED_BYTES) {
                owner.real().getWriter().append(text, start, Math.min(text.length(), start + UNSETTLED_BYTES));
            }
        } else if (buffer != null) {
            Body.Bytes bytes = buffer.bytes();
            owner.real().getOutputStream().write(bytes.array(), 0, bytes.length());
        }
    }

    CapturedReply written() {
        if (missing != null) {
            // A stream may flush its head before it has anything to say.
            boolean hasBody = size > 0 || byContainer || owner.getContentType() != null;
            return new CapturedReply(
                    owner.head(owner.getStatus(), -1)
                            .body(hasBody ? new Body.Omitted() : Body.none())
                            .build(),
                    missing,
                    byContainer);
        }
        BodyBuffer kept = buffer;
        if (kept != null && textCharset != null) {
            kept = judge.newBuffer(1);
            if (!kept.append(requireNonNull(buffer).text(), textCharset)) {
                kept.discard();
                return new CapturedReply(
                        owner.head(owner.getStatus(), -1)
                                .body(new Body.Omitted())
                                .build(),
                        kept.overflow(),
                        false);
            }
        }
        Body.Bytes bytes = kept == null ? new Body.Bytes(new byte[0], 0) : kept.bytes();
        return CapturedReply.whole(
                owner.head(owner.getStatus(), bytes.length()).body(bytes).build());
    }

    /** Starts again, as the container's response has just done. */
    void reset() {
        if (flow != Flow.DROP) {
            discard();
            flow = firstFlow;
            textCharset = null;
            size = 0;
            settled = false;
            missing = null;
            closed = false;
        }
    }

    /** Drops what is held, and stays out of the way of whoever writes next. */
    void abandon() {
        discard();
        flow = Flow.PASS;
    }

    boolean isHeld() {
        return flow == Flow.HOLD;
    }

    boolean isJudged() {
        return firstFlow == Flow.HOLD && flow != Flow.HOLD;
    }

    private void discard() {
        if (buffer != null) {
            buffer.discard();
            buffer = null;
        }
    }
}
