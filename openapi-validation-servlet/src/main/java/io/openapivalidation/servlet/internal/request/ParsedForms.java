package io.openapivalidation.servlet.internal.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.report.UncheckedReason;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Forms that the container or an earlier filter has already turned into parameters. */
public final class ParsedForms {
    private ParsedForms() {}

    /** Returns the fields, written as a form again into an empty buffer; with no buffer, only whether there are any. */
    static SentBody rebuild(HttpServletRequest request, @Nullable BodyBuffer buffer) {
        Map<String, List<String>> fields = fieldsOf(request);
        if (fields == null) {
            return SentBody.omitted(UncheckedReason.BODY_UNAVAILABLE);
        }
        if (buffer == null) {
            return fields.isEmpty() ? SentBody.NONE : SentBody.PRESENT;
        }
        String encoding = Decoding.ofForm(request);
        FormText.encode(
                fields, encoding == null ? UTF_8 : FormText.charsetOf(FormText.TYPE + ";charset=" + encoding), buffer);
        UncheckedReason overflow = buffer.overflow();
        return overflow != null
                ? SentBody.omitted(overflow)
                : SentBody.of(buffer.bytes(), request.getContentLengthLong());
    }

    /** Returns all parameters but the query's; null if the container refuses the form, as it will tell the application too. */
    public static @Nullable Map<String, List<String>> fieldsOf(HttpServletRequest request) {
        Map<String, String[]> parameters;
        try {
            parameters = request.getParameterMap();
        } catch (RuntimeException e) {
            return null;
        }
        boolean dispatched = request.getDispatcherType() != DispatcherType.REQUEST;
        Map<String, List<String>> query =
                FormText.decode((dispatched ? new DispatchedRequest(request) : request).getQueryString(), UTF_8);
        Map<String, List<String>> fields = new LinkedHashMap<>();
        parameters.forEach((name, values) -> {
            List<String> ofQuery = query.getOrDefault(name, List.of());
            // A dispatch that repeats the client's query has its values twice.
            fields.put(
                    name,
                    Arrays.stream(values)
                            .skip(ofQuery.size())
                            .dropWhile(value -> dispatched && ofQuery.contains(value))
                            .toList());
        });
        fields.values().removeIf(List::isEmpty);
        return fields;
    }
}
