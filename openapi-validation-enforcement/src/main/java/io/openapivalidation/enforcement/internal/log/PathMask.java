package io.openapivalidation.enforcement.internal.log;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.enforcement.internal.path.RequestPath;
import io.openapivalidation.internal.text.SafeText;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Writes a path that the document lacks without the values in it: any segment may be an id or a token. It keeps less than
 * the report does, since a log travels further.
 */
final class PathMask {
    private static final Pattern WORD = Pattern.compile("[a-z][a-z-]{0,23}");
    private static final int MAX_SEGMENTS = 12;

    private final Set<String> baseWords = new HashSet<>();
    private final Set<String> words = new HashSet<>();

    PathMask(List<OpenApiValidator> validators) {
        for (OpenApiValidator validator : validators) {
            validator.basePaths().forEach(base -> baseWords.addAll(RequestPath.segments(base)));
            validator.operations().forEach(operation -> words.addAll(RequestPath.segments(operation.path())));
        }
        words.addAll(baseWords);
    }

    /** Keeps the words that the documents use, and a plain word right after the base path, which names a resource. */
    String apply(String path) {
        StringJoiner masked = new StringJoiner("/", "/", "");
        boolean atStart = true;
        for (String segment :
                RequestPath.segments(path).stream().limit(MAX_SEGMENTS).toList()) {
            boolean safe = segment.isEmpty()
                    || words.contains(segment)
                    || (atStart && WORD.matcher(segment).matches());
            masked.add(safe ? SafeText.name(segment) : "*");
            atStart &= baseWords.contains(segment);
        }
        return masked.toString();
    }
}
