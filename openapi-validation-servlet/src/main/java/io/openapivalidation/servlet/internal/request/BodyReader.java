package io.openapivalidation.servlet.internal.request;

import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.http.Body;
import io.openapivalidation.report.UncheckedReason;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads as much of an enforced request's body as its check needs, ahead of the application. */
public final class BodyReader {
    private final HttpServletRequest request;
    private final boolean contentNeeded;
    private final BodyBuffer buffer;
    private @Nullable ReplayedRequest replayed;

    public BodyReader(HttpServletRequest request, boolean contentNeeded, BodyBuffer buffer) {
        this.request = request;
        this.contentNeeded = contentNeeded;
        this.buffer = buffer;
    }

    /** Returns what the headers alone settle; null if the body has to be looked at. */
    public static @Nullable SentBody withoutReading(HttpServletRequest request, boolean contentNeeded, int limit) {
        long length = request.getContentLengthLong();
        String type = request.getContentType();
        if (length >= 0) {
            // An upload stays with the container, and under its limits.
            return SentBody.byLength(length, contentNeeded, Uploads.isMultipart(type) ? Long.MAX_VALUE : limit);
        }
        // Only HTTP/1 needs a header to announce a body, and a container that inflates one takes that header away.
        boolean unannounced = request.getHeader("Transfer-Encoding") == null
                && request.getProtocol().startsWith("HTTP/1");
        return unannounced && type == null && !contentNeeded ? SentBody.NONE : null;
    }

    public SentBody read() throws IOException {
        SentBody known = withoutReading(request, contentNeeded, buffer.limit());
        if (known != null) {
            return known;
        }
        String type = request.getContentType();
        if (Uploads.isMultipart(type)) {
            SentBody parts = contentNeeded ? Uploads.read(request) : SentBody.PRESENT;
            if (parts != null) {
                return parts;
            }
        }
        ServletInputStream stream;
        try {
            if (request.getContentLengthLong() > buffer.limit()) {
                return SentBody.omitted(UncheckedReason.OVER_LIMIT);
            }
            stream = request.getInputStream();
        } catch (IllegalStateException readerTaken) {
            if (request.getDispatcherType() == DispatcherType.REQUEST) {
                throw readerTaken;
            }
            return SentBody.omitted(UncheckedReason.BODY_UNAVAILABLE);
        }
        return contentNeeded || FormText.isForm(type) ? readAll(stream) : peek(stream);
    }

    /** Returns the request that gives the application whatever was read here; null if nothing was. */
    public @Nullable ReplayedRequest replayed() {
        return replayed;
    }

    private SentBody readAll(ServletInputStream stream) throws IOException {
        buffer.fill(stream, request.getContentLengthLong());
        UncheckedReason overflow = buffer.overflow();
        Body.Bytes bytes = buffer.bytes();
        replayed =
                new ReplayedRequest(request, new HeldBytes(bytes, buffer::discard), overflow == null ? null : stream);
        if (overflow != null) {
            return SentBody.omitted(overflow);
        }
        return bytes.isEmpty() && FormText.isForm(request.getContentType())
                ? ParsedForms.rebuild(request, buffer)
                : SentBody.of(bytes, request.getContentLengthLong());
    }

    /** A body of unknown length may be empty, and only its first byte tells. */
    private SentBody peek(ServletInputStream stream) throws IOException {
        byte[] first = stream.readNBytes(1);
        replayed = new ReplayedRequest(
                request,
                new HeldBytes(new Body.Bytes(first, first.length), () -> {}),
                first.length == 0 ? null : stream);
        return first.length == 0 ? SentBody.NONE : SentBody.PRESENT;
    }
}
