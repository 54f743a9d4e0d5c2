package io.openapivalidation.servlet.internal.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.http.Body;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request whose body has been read, and is served again: as a stream, as text, and as a form's parameters. */
public final class ReplayedRequest extends ParameterRequest {
    private final HeldBytes bytes;
    private final @Nullable ServletInputStream rest;
    private final boolean replacesBody;
    private final boolean servesForm;
    private @Nullable ReplayStream stream;
    private @Nullable BufferedReader reader;
    private @Nullable Map<String, List<String>> fields;
    private boolean releasesWhenRead;
    private boolean read;
    private boolean dispatchReturned;
    private @Nullable Runnable afterDispatch;

    /** @param rest the live stream that follows the bytes, or null if they are the whole body */
    ReplayedRequest(HttpServletRequest request, HeldBytes bytes, @Nullable ServletInputStream rest) {
        this(request, bytes, rest, false);
    }

    private ReplayedRequest(
            HttpServletRequest request, HeldBytes bytes, @Nullable ServletInputStream rest, boolean replacesBody) {
        super(request);
        this.bytes = bytes;
        this.rest = rest;
        this.replacesBody = replacesBody;
        this.servesForm = FormText.isForm(getContentType())
                && rest == null
                && (replacesBody || (bytes.length() > 0 && containerParsesForm()));
    }

    /** Returns the request with another body. */
    public static HttpServletRequest replacing(HttpServletRequest request, byte[] body) {
        // No exchange tells this one when the dispatch returns, so it does not wait for that.
        ReplayedRequest replacement =
                new ReplayedRequest(request, new HeldBytes(new Body.Bytes(body, body.length), () -> {}), null, true);
        replacement.dispatchReturned = true;
        return replacement;
    }

    /** Notes that the body will not be rewound again. */
    public void releaseWhenRead() {
        releasesWhenRead = true;
    }

    /** A form may still be asked for as parameters. */
    void streamHasRead() {
        read = true;
        if (releasesWhenRead && !servesForm) {
            bytes.release();
        }
    }

    /** Notes that the exchange goes on asynchronously. A form that was taken in one way is gone for the other, as in a container. */
    public void dispatchReturned() {
        Runnable waiting;
        synchronized (bytes) {
            dispatchReturned = true;
            waiting = afterDispatch;
            afterDispatch = null;
        }
        if (releasesWhenRead && servesForm && (read || (fields != null && stream == null && reader == null))) {
            bytes.release();
        }
        if (waiting != null) {
            getAsyncContext().start(waiting);
        }
    }

    /** Runs a listener's callback on a thread of the container's, and not while the servlet is still running. */
    void callBack(Runnable callback) {
        synchronized (bytes) {
            if (!dispatchReturned) {
                afterDispatch = callback;
                return;
            }
        }
        getAsyncContext().start(callback);
    }

    /** Lets a body that is wholly buffered be read from its start again. */
    public static void rewind(HttpServletRequest request) {
        if (request instanceof ReplayedRequest replayed && replayed.rest == null) {
            replayed.stream = null;
            replayed.reader = null;
            replayed.read = false;
        }
    }

    @Override
    public ServletInputStream getInputStream() {
        if (reader != null) {
            throw new IllegalStateException("getReader() has already been called for this request");
        }
        if (stream == null) {
            stream = new ReplayStream(bytes, rest, this);
        }
        return stream;
    }

    @Override
    public BufferedReader getReader() throws IOException {
        if (stream != null) {
            throw new IllegalStateException("getInputStream() has already been called for this request");
        }
        if (reader == null) {
            reader = Decoding.reader(new ReplayStream(bytes, rest, this), this);
        }
        return reader;
    }

    @Override
    boolean altersParameters() {
        return servesForm;
    }

    /** The query's values come first. Anything after them is from a filter that serves the same form, or the old one. */
    @Override
    void alter(Map<String, String[]> parameters) {
        Map<String, List<String>> query = FormText.decode(getQueryString(), UTF_8);
        if (replacesBody) {
            parameters.clear();
            query.forEach((name, values) -> parameters.put(name, values.toArray(String[]::new)));
        }
        FormLimits limits = FormLimits.of(this);
        limits.checkSize(bytes.length());
        fields().forEach((name, values) -> {
            Stream<String> first = Arrays.stream(parameters.getOrDefault(name, new String[0]))
                    .limit(query.getOrDefault(name, List.of()).size());
            parameters.put(name, Stream.concat(first, values.stream()).toArray(String[]::new));
        });
        limits.checkCount(parameters, ServletContainer.of(this));
    }

    private Map<String, List<String>> fields() {
        if (fields == null) {
            Charset charset = formCharset();
            fields = bytes.isReleased()
                    ? Map.of()
                    : FormText.decode(new String(bytes.array(), 0, bytes.length(), charset), charset);
        }
        return fields;
    }

    private Charset formCharset() {
        String encoding = Decoding.ofForm(this);
        if (encoding != null) {
            return FormText.charsetOf(FormText.TYPE + ";charset=" + encoding);
        }
        return isOnJetty() ? UTF_8 : ISO_8859_1;
    }

    private boolean containerParsesForm() {
        return getMethod().equals("POST") || (getMethod().equals("PUT") && isOnJetty());
    }

    /** Jetty departs from the servlet specification twice: it parses the form of a PUT, and its default is UTF-8. */
    private boolean isOnJetty() {
        return ServletContainer.of(this) == ServletContainer.JETTY;
    }
}
