package io.openapivalidation.enforcement.internal.binding;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.RequestPart;
import io.openapivalidation.Route;
import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Part;
import io.openapivalidation.http.Request;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names and decoded values of one request, read as leniently as servers read them, and only if asked for. Not thread-safe. */
public final class SentValues {
    private final Route route;
    private final Request request;
    private final Map<RequestPart, Map<String, List<String>>> read = new EnumMap<>(RequestPart.class);

    private int bytesLeft;

    /** Takes the limit on a body's size, which bounds what is read of an upload's fields. */
    public SentValues(Route route, Request request, int maxBodySize) {
        this.bytesLeft = maxBodySize;
        this.route = route;
        this.request = request;
    }

    /** Returns the values by name. {@code BODY} has a form's fields, and with no values the names of its files. */
    public Map<String, List<String>> in(RequestPart part) {
        return read.computeIfAbsent(part, this::read);
    }

    boolean hasForm() {
        return request.body() instanceof Body.Parts
                || (request.body() instanceof Body.Bytes bytes && !bytes.isEmpty() && FormText.isForm(contentType()));
    }

    private Map<String, List<String>> read(RequestPart part) {
        return switch (part) {
            case QUERY -> FormText.decode(request.query(), UTF_8);
            case BODY -> hasForm() ? fields() : Map.of();
            case PATH ->
                route.pathValues().entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, value -> List.of(value.getValue())));
            case COOKIES ->
                FormText.decode(
                        String.join(";", request.headers().all("Cookie"))
                                .replace("&", "%26")
                                .replace("+", "%2B")
                                .replaceAll(";\\s*+", "&"),
                        UTF_8);
            default -> headers();
        };
    }

    private Map<String, List<String>> headers() {
        Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        request.headers()
                .forEach((name, value) ->
                        headers.computeIfAbsent(name, key -> new ArrayList<>(1)).add(value));
        return headers;
    }

    private Map<String, List<String>> fields() {
        if (request.body() instanceof Body.Bytes bytes) {
            Charset charset = FormText.charsetOf(contentType());
            return FormText.decode(new String(bytes.array(), 0, bytes.length(), charset), charset);
        }
        Map<String, List<String>> fields = new LinkedHashMap<>();
        for (Part part : ((Body.Parts) request.body()).parts()) {
            List<String> values = fields.computeIfAbsent(part.name(), name -> new ArrayList<>(1));
            if (part.fileName() == null) {
                values.add(textOf(part));
            }
        }
        return fields;
    }

    private String textOf(Part part) {
        try (InputStream content = part.content().open()) {
            byte[] text = content.readNBytes(bytesLeft);
            bytesLeft -= text.length;
            return new String(text, UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable String contentType() {
        return request.headers().first("Content-Type").orElse(null);
    }
}
