package io.openapivalidation.internal.tally;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns the path of an undocumented route into a template, so that the ids and tokens in it are not kept. */
final class PathFolder {
    private static final String VARIABLE = "{}";
    private static final int MAX_SEGMENTS = 8;
    private static final Pattern WORD =
            Pattern.compile("[a-z]{1,24}(?:[A-Z][a-z]{1,16}|[-_.][a-z]{1,16}){0,3}|v[0-9]{1,2}|");

    private final Set<String> prefixes = new HashSet<>();
    private final Set<String> literals = new HashSet<>();

    PathFolder(Collection<OperationTally> operations) {
        for (OperationTally operation : operations) {
            operation.declared.basePaths().forEach(base -> learn(base + operation.declared.path()));
        }
    }

    private void learn(String template) {
        String prefix = "";
        for (String segment : segments(template)) {
            String step = segment.contains("{") ? VARIABLE : segment;
            prefix += "/" + step;
            prefixes.add(prefix);
            literals.add(step);
        }
    }

    /** Keeps what the document has as literals, and the first other segment that is a plain word where no variable is. */
    String fold(String path) {
        String folded = "";
        boolean guessed = false;
        List<String> segments = segments(path);
        for (String segment : segments.subList(0, Math.min(segments.size(), MAX_SEGMENTS))) {
            boolean keep = prefixes.contains(folded + "/" + segment);
            if (!keep && !prefixes.contains(folded + "/" + VARIABLE)) {
                keep = literals.contains(segment)
                        || (!guessed && WORD.matcher(segment).matches());
                guessed |= !literals.contains(segment);
            }
            folded += "/" + (keep || segment.isEmpty() ? segment : VARIABLE);
        }
        return segments.size() > MAX_SEGMENTS ? folded + "/..." : folded;
    }

    private static List<String> segments(String path) {
        return Arrays.stream(path.split("/", -1))
                .skip(1)
                .map(segment -> segment.split(";", 2)[0])
                .toList();
    }
}
