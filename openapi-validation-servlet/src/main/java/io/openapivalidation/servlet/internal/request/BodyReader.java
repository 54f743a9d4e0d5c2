package io.openapivalidation.servlet.internal.request;

import io.openapivalidation.http.Body;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.servlet.internal.buffer.Buffer;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;

/** Reads as much of an enforced request's body as its check needs, ahead of the application. */
public final class BodyReader {
    private final HttpServletRequest request;
    private final boolean contentNeeded;
    private final Buffer buffer;
    private HttpServletRequest replayed;

    public BodyReader(HttpServletRequest request, boolean contentNeeded, Buffer buffer) {
        this.request = request;
        this.contentNeeded = contentNeeded;
        this.buffer = buffer;
        this.replayed = request;
    }

    public SentBody read() throws IOException {
        SentBody known = SentBody.withoutReading(request, contentNeeded, buffer.limit());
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
        return contentNeeded || Forms.isForm(type) ? readAll() : peek();
    }

    /** Returns the request to go on with, which gives the application whatever was read here. */
    public HttpServletRequest replayed() {
        return replayed;
    }

    private SentBody readAll() throws IOException {
        if (request.getContentLengthLong() > buffer.limit()) {
            return SentBody.omitted(UncheckedReason.OVER_LIMIT);
        }
        ServletInputStream stream = request.getInputStream();
        buffer.fill(stream, request.getContentLengthLong());
        UncheckedReason overflow = buffer.overflow();
        Body.Bytes bytes = buffer.bytes();
        replayed = new ReplayedRequest(request, bytes, overflow == null ? null : stream);
        if (overflow != null) {
            return SentBody.omitted(overflow);
        }
        return bytes.isEmpty() && Forms.isForm(request.getContentType())
                ? Forms.fromParameters(request)
                : SentBody.of(bytes, request);
    }

    /** A body of unknown length may be empty, and only its first byte tells. */
    private SentBody peek() throws IOException {
        ServletInputStream stream = request.getInputStream();
        byte[] first = stream.readNBytes(1);
        replayed = new ReplayedRequest(request, new Body.Bytes(first, first.length), first.length == 0 ? null : stream);
        return first.length == 0 ? SentBody.NONE : SentBody.PRESENT;
    }
}
