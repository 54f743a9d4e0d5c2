package io.openapivalidation.enforcement.internal.message;

import io.openapivalidation.http.Body;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.report.ValidationReport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How much of a body a log-only copy is known to have. Nobody waits for bytes that the application did not ask for. */
public enum BodyExtent {
    WHOLE,
    /** A parser has stopped at what looks like the end of a JSON value, before the end of the stream was seen. */
    PROBABLY_WHOLE,
    /** Nothing was read, and nothing says whether there is a body. */
    UNKNOWN;

    /** Returns whether a copy that may lack its end is worth checking: a JSON object or array shows where it ends. */
    public static boolean showsItsEnd(Body.Bytes copy, @Nullable String contentType, boolean compressed) {
        MediaType type = contentType == null ? null : MediaType.parse(contentType);
        int end = copy.length();
        while (end > 0 && Character.isWhitespace(copy.array()[end - 1])) {
            end--;
        }
        return type != null
                && type.isJson()
                && end > 0
                && (compressed || copy.array()[end - 1] == '}' || copy.array()[end - 1] == ']');
    }

    /** Returns whether a report on such a copy says anything about what was sent. */
    public boolean makesSenseOf(ValidationReport report) {
        return this == WHOLE
                || (this == PROBABLY_WHOLE
                        && Stream.concat(report.violations().stream(), report.warnings().stream())
                                .noneMatch(violation -> violation.keyword().equals("syntax")));
    }
}
