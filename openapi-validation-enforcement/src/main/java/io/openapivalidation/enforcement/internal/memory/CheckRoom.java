package io.openapivalidation.enforcement.internal.memory;

import io.openapivalidation.http.Body;
import io.openapivalidation.http.Headers;
import io.openapivalidation.http.Part;
import io.openapivalidation.internal.body.Bytes;
import io.openapivalidation.internal.limit.WorkingMemory;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.report.UncheckedReason;
import org.jspecify.annotations.Nullable;

/**
 * The memory that checking one body takes beyond the body's own bytes: its inflated form, which is charged to the budget like
 * any buffer, and the strings and trees that are made of it. It is held for the check alone.
 */
public final class CheckRoom implements AutoCloseable {
    /** One for the whole JVM, as there is one heap. It is the size of the core's own, which therefore never has to wait. */
    private static final WorkingMemory CHECKS = new WorkingMemory();

    private static final CheckRoom NOT_NEEDED = new CheckRoom(null, 0, 0, null);

    private final BufferBudget.@Nullable Lease lease;
    private final long textLength;
    private final long inflatedLength;
    private final @Nullable UncheckedReason lack;

    private CheckRoom(
            BufferBudget.@Nullable Lease lease, long textLength, long inflatedLength, @Nullable UncheckedReason lack) {
        this.lease = lease;
        this.textLength = textLength;
        this.inflatedLength = inflatedLength;
        this.lack = lack;
    }

    /** Returns whether checking this body is quick and never waits, so that an event loop may do it. */
    public static boolean isLight(Headers headers, Body body) {
        return textLengthOf(body) <= WorkingMemory.UNCOUNTED_TEXT
                && (!(body instanceof Body.Bytes)
                        || headers.all("Content-Encoding").isEmpty());
    }

    /** Returns whether there is anything in this body that a decoder could be given. */
    public static boolean hasContent(Body body) {
        return !body.isEmpty() && !(body instanceof Body.Omitted);
    }

    /** Takes the room. For an enforced body that is not light, it waits some seconds for other checks to end. */
    public static CheckRoom take(Headers headers, Body body, int limit, BufferBudget.Lease lease, boolean enforced) {
        if (isLight(headers, body)) {
            return NOT_NEEDED;
        }
        long inflated = body instanceof Body.Bytes sent
                ? new Bytes(sent.array(), 0, sent.length()).inflatedLength(headers.all("Content-Encoding"), limit)
                : 0;
        if (inflated > limit) {
            return new CheckRoom(null, 0, 0, UncheckedReason.OVER_LIMIT);
        }
        long text = Math.min(limit, Math.max(inflated, textLengthOf(body)));
        if (!CHECKS.take(text, enforced)) {
            return new CheckRoom(null, 0, 0, UncheckedReason.OVERLOADED);
        }
        return inflated == 0 || lease.take(inflated, inflated, enforced)
                ? new CheckRoom(lease, text, inflated, null)
                : new CheckRoom(null, text, 0, UncheckedReason.OVERLOADED);
    }

    /** A file that is neither text nor JSON is almost never opened. */
    private static long textLengthOf(Body body) {
        if (body instanceof Body.Parts upload) {
            return upload.parts().stream()
                    .filter(part -> part.fileName() == null
                            || isText(part.headers().getOrDefault("Content-Type", "text/plain")))
                    .mapToLong(Part::size)
                    .sum();
        }
        return body instanceof Body.Bytes bytes ? bytes.length() : 0;
    }

    private static boolean isText(String contentType) {
        MediaType type = MediaType.parse(contentType);
        return type == null || type.isJson() || type.type().startsWith("text/");
    }

    /** Returns why the body cannot be checked, {@code OVER_LIMIT} or {@code OVERLOADED}; null if there is room. */
    public @Nullable UncheckedReason lack() {
        return lack;
    }

    @Override
    public void close() {
        if (lease != null) {
            lease.giveBack(inflatedLength);
        }
        CHECKS.giveBack(textLength);
    }
}
