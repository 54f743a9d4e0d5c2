package io.openapivalidation.servlet.internal.request;

import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.report.UncheckedReason;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.Collection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A log-only request. Nothing is read ahead of the application: the body is noted in whichever way the application takes
 * it, and handed to the check once.
 */
public final class WatchedRequest extends HttpServletRequestWrapper {
    private final @Nullable BodyBuffer buffer;
    private final Consumer<SentBody> check;
    private @Nullable CopyingStream stream;
    private @Nullable BufferedReader reader;
    private @Nullable SentBody failedUpload;
    private boolean checked;

    /** @param buffer for the copy, or null if all that matters is whether there is a body */
    public WatchedRequest(HttpServletRequest request, @Nullable BodyBuffer buffer, Consumer<SentBody> check) {
        super(request);
        this.buffer = buffer;
        this.check = check;
    }

    @Override
    public ServletInputStream getInputStream() throws IOException {
        if (reader != null) {
            throw new IllegalStateException("getReader() has already been called for this request");
        }
        return stream();
    }

    @Override
    public BufferedReader getReader() throws IOException {
        if (reader == null) {
            if (stream != null) {
                throw new IllegalStateException("getInputStream() has already been called for this request");
            }
            try {
                reader = Decoding.reader(stream(), this);
            } catch (IllegalStateException e) {
                // An earlier filter has taken the reader, and the application shares it.
                return super.getReader();
            }
        }
        return reader;
    }

    private CopyingStream stream() throws IOException {
        if (stream == null) {
            stream = new CopyingStream(super.getInputStream(), buffer, getContentLengthLong());
        }
        return stream;
    }

    /** Parts are checked at once, since the application may move or delete their files. */
    @Override
    public Collection<jakarta.servlet.http.Part> getParts() throws IOException, ServletException {
        Collection<jakarta.servlet.http.Part> parts;
        try {
            parts = super.getParts();
        } catch (IOException | ServletException | RuntimeException e) {
            failedUpload = Uploads.failed(e);
            throw e;
        }
        if (!checked && Uploads.isMultipart(getContentType())) {
            checked = true;
            check.accept(Uploads.of(parts, this));
        }
        return parts;
    }

    @Override
    public jakarta.servlet.http.@Nullable Part getPart(String name) throws IOException, ServletException {
        jakarta.servlet.http.Part part = super.getPart(name);
        getParts();
        return part;
    }

    /** Checks the body, after reading whatever the application has left of it. */
    public void end() {
        if (!checked) {
            checked = true;
            check.accept(remainder());
        }
    }

    private SentBody remainder() {
        if (stream == null) {
            if (failedUpload != null) {
                return failedUpload;
            }
            if (getHeader("Expect") != null && !FormText.isForm(getContentType())) {
                // The client is waiting to be asked for the body, and the application has not asked.
                return SentBody.omitted(UncheckedReason.BODY_UNAVAILABLE);
            }
            SentBody parts = Uploads.isMultipart(getContentType()) ? Uploads.read(this) : null;
            if (parts != null) {
                return parts;
            }
        }
        try {
            SentBody body = stream().finish(this);
            boolean parsedAlready = stream().isEmpty() && FormText.isForm(getContentType());
            return parsedAlready ? ParsedForms.rebuild(this) : body;
        } catch (IOException | IllegalStateException e) {
            return SentBody.omitted(UncheckedReason.BODY_UNAVAILABLE);
        }
    }
}
