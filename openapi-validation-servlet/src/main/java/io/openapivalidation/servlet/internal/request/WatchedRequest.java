package io.openapivalidation.servlet.internal.request;

import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.memory.BufferBudget;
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
import java.util.Enumeration;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A log-only request. Nothing is read ahead of the application: the body is noted in whichever way the application takes
 * it, and handed to the check once. Nobody waits for bytes that the application did not ask for.
 */
public final class WatchedRequest extends HttpServletRequestWrapper {
    private final @Nullable BodyBuffer buffer;
    private final Consumer<SentBody> check;
    private @Nullable CopyingStream stream;
    private @Nullable BufferedReader reader;
    private @Nullable SentBody failedUpload;
    private boolean parametersRead;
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
            stream = new CopyingStream(super.getInputStream(), buffer, getContentLengthLong(), this::endOfStream);
        }
        return stream;
    }

    /** A large copy is checked at once, so that a long response does not keep it. */
    private void endOfStream() {
        if (buffer != null && buffer.length() > BufferBudget.SMALL) {
            end();
        }
    }

    @Override
    public @Nullable String getParameter(String name) {
        parametersRead = true;
        return super.getParameter(name);
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        parametersRead = true;
        return super.getParameterValues(name);
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        parametersRead = true;
        return super.getParameterMap();
    }

    @Override
    public Enumeration<String> getParameterNames() {
        parametersRead = true;
        return super.getParameterNames();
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

    /** Checks the body, with whatever has arrived of what the application has left. */
    public void end() {
        if (!checked) {
            checked = true;
            check.accept(remainder());
            if (buffer != null) {
                buffer.discard();
            }
        }
    }

    private SentBody remainder() {
        if (stream == null && failedUpload != null) {
            return failedUpload;
        }
        boolean form = FormText.isForm(getContentType());
        if (stream == null && getHeader("Expect") != null && !(form && parametersRead)) {
            // The client is waiting to be asked for the body, and the application has not asked.
            return SentBody.omitted(UncheckedReason.BODY_UNAVAILABLE);
        }
        if (stream == null
                && getContentType() == null
                && getContentLengthLong() < 0
                && getHeader("Transfer-Encoding") == null) {
            return SentBody.NONE;
        }
        try {
            // Asking for a parameter makes the container parse an upload, which must come before its stream is taken.
            SentBody parts = stream == null && parametersRead && Uploads.isMultipart(getContentType())
                    ? Uploads.read(this)
                    : null;
            return parts != null ? parts : fromStream(form);
        } catch (IOException | IllegalStateException | UploadNotStoredException e) {
            return SentBody.omitted(UncheckedReason.BODY_UNAVAILABLE);
        }
    }

    /** Once the stream is taken, asking for parameters no longer makes the container read it. */
    private SentBody fromStream(boolean form) throws IOException {
        CopyingStream body = stream();
        body.readArrived();
        if (form && body.isEmpty()) {
            SentBody parsed = ParsedForms.rebuild(this, buffer);
            if (!parsed.body().isEmpty() || body.hasEnded()) {
                return parsed;
            }
        }
        SentBody parts =
                body.isEmpty() && body.hasEnded() && Uploads.isMultipart(getContentType()) ? Uploads.read(this) : null;
        return parts != null ? parts : body.body(this);
    }
}
