package io.openapivalidation.servlet.internal.response;

import io.openapivalidation.enforcement.internal.message.CapturedReply;
import io.openapivalidation.http.Response;
import io.openapivalidation.servlet.internal.request.ServletContainer;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The response that the application writes to. Status and headers go to the container, and the body to a {@link ResponseBody}. */
public final class CapturedResponse extends HttpServletResponseWrapper {
    private final ResponseBody body;
    private @Nullable ServletOutputStream stream;
    private @Nullable PrintWriter writer;
    private @Nullable HttpServletRequest request;
    private @Nullable String declaredLength;
    private boolean codedByApplication;
    private boolean forwarded;
    private boolean aboutToBeClosed;
    private volatile boolean suspended;

    /** @param hold whether to keep bytes from the client until they are judged, or only to copy them */
    public CapturedResponse(HttpServletResponse response, boolean hold, ReplyJudge judge) {
        super(response);
        this.body = new ResponseBody(this, hold, judge);
    }

    /** A forward discards what was written before it. Jetty does that behind the back of any wrapper. */
    public static void beginForward(ServletResponse response) {
        if (response instanceof CapturedResponse captured) {
            captured.body.reset();
            captured.forwarded = true;
        }
        if (response instanceof ServletResponseWrapper wrapper) {
            beginForward(wrapper.getResponse());
        }
    }

    /**
     * Undertow ends a forward by closing its own response, but a wrapper by asking for its writer and flushing that first. The
     * one would set a charset, and the other would make the reply chunked.
     */
    public static void endForward(ServletRequest request, ServletResponse response) {
        if (response instanceof CapturedResponse captured
                && !(captured.getResponse() instanceof ServletResponseWrapper)) {
            captured.aboutToBeClosed =
                    ServletContainer.of(request) == ServletContainer.UNDERTOW && !request.isAsyncStarted();
        }
    }

    /** Returns whether to pass a flush on. The one that comes just before the container closes the response is not. */
    boolean takesFlush() {
        boolean skip = aboutToBeClosed;
        aboutToBeClosed = false;
        return !skip;
    }

    /** Returns whether the judge has had its say already. */
    public boolean isJudged() {
        return body.isJudged();
    }

    public boolean isReplaceable() {
        return body.isHeld() && !suspended && !isCommitted();
    }

    public CapturedReply written() {
        return body.written();
    }

    /** Has a replaceable response judged, and sent if it is admitted. */
    public void end() throws IOException {
        body.end();
    }

    public void abandon() {
        body.abandon();
    }

    /** Notes that the exchange has become asynchronous: what is written before the next dispatch is a stream. */
    public void suspend() throws IOException {
        if (!suspended) {
            suspended = true;
            body.suspend();
        }
    }

    /** Returns the response for an asynchronous dispatch, which normally wraps this one already. */
    public HttpServletResponse resume(HttpServletResponse dispatched) {
        suspended = false;
        forwarded = false;
        return dispatched == this
                        || (dispatched instanceof ServletResponseWrapper wrapper && wrapper.isWrapperFor(this))
                ? dispatched
                : this;
    }

    boolean isSuspended() {
        return suspended;
    }

    /** A filter that is not mapped to forwards has only the request to tell it. One that began in a forward is mapped. */
    void watchForForward(HttpServletRequest wrappedRequest) {
        request = wrappedRequest.getDispatcherType() == DispatcherType.FORWARD ? null : wrappedRequest;
    }

    /** Tomcat 11 shuts the response at the end of a forward, before the filter gets control back. */
    boolean isForwarded() {
        return forwarded || (request != null && request.getDispatcherType() == DispatcherType.FORWARD);
    }

    HttpServletResponse real() {
        return (HttpServletResponse) getResponse();
    }

    /**
     * A container or an earlier filter that compresses sets {@code Content-Encoding} too, but the bytes here are not yet so.
     *
     * @param wholeLength the length of the body, or -1 if it is not known
     */
    Response.Builder head(int status, int wholeLength) {
        Response.Builder head = ServletResponses.head(real(), status, codedByApplication);
        String length = declaredLength == null && wholeLength > 0 ? Integer.toString(wholeLength) : declaredLength;
        return length == null ? head : head.header("Content-Length", length);
    }

    @Override
    public ServletOutputStream getOutputStream() throws IOException {
        // The container refuses a stream after a writer, and the other way round.
        ServletOutputStream real = super.getOutputStream();
        if (stream == null) {
            stream = new CapturingStream(body, real, this);
        }
        return stream;
    }

    @Override
    public PrintWriter getWriter() throws IOException {
        if (writer == null && aboutToBeClosed) {
            throw new IllegalStateException("The response has ended with its forward.");
        }
        if (writer == null) {
            PrintWriter real = super.getWriter();
            writer = CapturingWriter.of(body, real, Charset.forName(getCharacterEncoding()));
        }
        return writer;
    }

    @Override
    public void flushBuffer() throws IOException {
        if (body.flush()) {
            super.flushBuffer();
        }
    }

    @Override
    public void resetBuffer() {
        super.resetBuffer();
        body.reset();
    }

    @Override
    public void reset() {
        super.reset();
        body.reset();
        stream = null;
        writer = null;
        declaredLength = null;
        codedByApplication = false;
    }

    @Override
    public void sendError(int status) throws IOException {
        if (isCommitted() || body.leaveToContainer(status)) {
            super.sendError(status);
        }
    }

    @Override
    public void sendError(int status, @Nullable String message) throws IOException {
        if (isCommitted() || body.leaveToContainer(status)) {
            super.sendError(status, message);
        }
    }

    @Override
    public void sendRedirect(String location) throws IOException {
        if (isCommitted() || body.leaveToContainer(SC_FOUND)) {
            super.sendRedirect(location);
        }
    }

    @Override
    public void sendRedirect(String location, int status) throws IOException {
        sendRedirect(location, status, true);
    }

    @Override
    public void sendRedirect(String location, boolean clearBuffer) throws IOException {
        sendRedirect(location, SC_FOUND, clearBuffer);
    }

    @Override
    public void sendRedirect(String location, int status, boolean clearBuffer) throws IOException {
        if (!clearBuffer && !isCommitted()) {
            setStatus(status);
            setHeader("Location", location);
            body.stream();
        }
        if (clearBuffer ? isCommitted() || body.leaveToContainer(status) : body.sends()) {
            super.sendRedirect(location, status, clearBuffer);
        }
    }

    @Override
    public void setContentLength(int length) {
        setContentLengthLong(length);
    }

    @Override
    public void setContentLengthLong(long length) {
        super.setContentLengthLong(length);
        declaredLength = length < 0 ? null : Long.toString(length);
    }

    @Override
    public void setHeader(String name, @Nullable String value) {
        super.setHeader(name, value);
        noteHeader(name, value);
    }

    @Override
    public void addHeader(String name, @Nullable String value) {
        super.addHeader(name, value);
        noteHeader(name, value);
    }

    @Override
    public void setIntHeader(String name, int value) {
        super.setIntHeader(name, value);
        noteHeader(name, Integer.toString(value));
    }

    @Override
    public void addIntHeader(String name, int value) {
        super.addIntHeader(name, value);
        noteHeader(name, Integer.toString(value));
    }

    private void noteHeader(@Nullable String name, @Nullable String value) {
        if ("Content-Length".equalsIgnoreCase(name)) {
            declaredLength = value;
        } else if (ServletResponses.CODING.equalsIgnoreCase(name)) {
            codedByApplication = value != null;
        }
    }
}
