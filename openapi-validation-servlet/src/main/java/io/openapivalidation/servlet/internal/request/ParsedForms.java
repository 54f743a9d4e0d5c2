package io.openapivalidation.servlet.internal.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.http.Body;
import io.openapivalidation.report.UncheckedReason;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Forms that the container or an earlier filter has already turned into parameters. */
final class ParsedForms {
    private ParsedForms() {}

    /** Returns all parameters but the query's, written as a form again. */
    static SentBody rebuild(HttpServletRequest request) {
        Map<String, String[]> parameters;
        try {
            parameters = request.getParameterMap();
        } catch (RuntimeException e) {
            // The container refuses the form, and will tell the application so too.
            return SentBody.omitted(UncheckedReason.BODY_UNAVAILABLE);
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
        String encoding = Decoding.ofForm(request);
        byte[] form = FormText.encode(
                        fields, encoding == null ? UTF_8 : FormText.charsetOf(FormText.TYPE + ";charset=" + encoding))
                .getBytes(ISO_8859_1);
        return SentBody.of(new Body.Bytes(form, form.length), request.getContentLengthLong());
    }
}
