package io.openapivalidation.internal.body;

import io.openapivalidation.http.Body;
import io.openapivalidation.http.Headers;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.evidence.SketchReader;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.report.Violation;
import java.io.IOException;
import java.util.Map;

/** Describes a body that the document has no schema for. */
public final class UndeclaredBody {
    private static final int MAX_TYPE_LENGTH = 100;

    private UndeclaredBody() {}

    /** Returns the media type without its parameters; empty if there is no body, or it names none. */
    public static String mediaType(Headers headers, Body body) {
        if (body instanceof Body.Value && headers.all("Content-Type").isEmpty()) {
            return "application/json";
        }
        return body.isEmpty() ? "" : mediaType(headers.first("Content-Type").orElse(""));
    }

    static String mediaType(String header) {
        MediaType type = MediaType.parse(header);
        return type == null || type.isRange() || type.type().length() > MAX_TYPE_LENGTH ? "" : type.type();
    }

    /** Only plain JSON is sketched: inflating a body that is wrong anyway is not worth its cost. */
    public static Sketch sketch(String mediaType, Body body, DocumentContext document) {
        if (!(body instanceof Body.Bytes bytes) || !new MediaType(mediaType, Map.of()).isJson()) {
            return Sketch.NONE;
        }
        try {
            Utf8 json = new Utf8(bytes.array(), 0, bytes.length()).withoutByteOrderMark();
            return SketchReader.read(document.schemas().reader().open(json));
        } catch (IOException e) {
            return Sketch.NONE;
        }
    }

    static void report(
            Violation violation, Facts facts, Headers headers, Body body, DocumentContext document, Findings findings) {
        String type = mediaType(headers, body);
        findings.add(violation, facts.withMediaType(type), sketch(type, body, document));
    }
}
