package io.openapivalidation.internal.routing;

import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.schema.pattern.SchemaPattern;
import io.openapivalidation.internal.text.Percent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a template's variables stand, and what they are called. Templates that differ only in literals have equal ones.
 *
 * @param patterns the regular expressions that the template gives its variables
 */
record Variables(List<Place> places, List<Range> ranges, Map<String, SchemaPattern> patterns) {

    /**
     * A segment with variables.
     *
     * @param matrixNames these share all that follows the segment's first semicolon
     * @param labelsAfterVariable the names whose leading dot also parts them from the variable before
     * @param spanning the names whose values may hold slashes
     */
    record Place(
            int index,
            SegmentShape shape,
            List<String> names,
            List<String> matrixNames,
            Set<String> labelsAfterVariable,
            Set<String> spanning) {}

    /** A variable whose value is the segments from one index up to another, less some literal text at both ends. */
    record Range(String name, int from, int to, int prefixLength, int suffixLength) {}

    /**
     * Returns the values, still encoded, from a path that is known to match from {@code offset} on. Null is for joined
     * segments alone, which may turn out to have no split.
     */
    @Nullable
    Map<String, String> values(Segments request, int offset, ValueTest test) {
        if (places.isEmpty() && ranges.isEmpty()) {
            return Map.of();
        }
        Map<String, String> values = new HashMap<>(4);
        for (Place place : places) {
            int index = offset + place.index();
            for (String name : place.matrixNames()) {
                boolean alone = place.names().isEmpty() && place.shape().isOneVariable();
                values.put(
                        name,
                        request.raw(index)
                                .substring(alone ? 0 : request.cut(index).length()));
            }
            if (place.names().isEmpty()) {
                continue;
            }
            if (place.shape().isOneVariable()) {
                values.put(place.names().get(0), request.cut(index));
            } else if (!addMixed(place, request, index, test, values)) {
                return null;
            }
        }
        for (int i = 0; i < ranges.size(); i++) {
            values.put(ranges.get(i).name(), valueOf(ranges.get(i), request, offset));
        }
        return values;
    }

    private static boolean addMixed(
            Place place, Segments request, int index, ValueTest test, Map<String, String> values) {
        boolean decoded = Percent.decode(request.cut(index)) != null;
        String text = request.text(index);
        String[] parts = place.shape().split(text);
        boolean joined = !place.spanning().isEmpty() && request.raw(index).contains("/");
        if (parts != null && (joined || place.shape().hasOtherSplits(parts))) {
            BiPredicate<Integer, String> fits = (i, part) -> !joined
                    || !part.contains("/")
                    || place.spanning().contains(place.names().get(i));
            String[] valid = parts.length == 1
                    ? null
                    : SplitSearch.find(
                            place.shape(),
                            text,
                            fits.and(
                                    (i, part) -> test.accepts(place.names().get(i), encoded(place, i, part, decoded))));
            parts = valid != null ? valid : joined ? SplitSearch.find(place.shape(), text, fits) : parts;
        }
        for (int i = 0; parts != null && i < parts.length; i++) {
            values.put(place.names().get(i), encoded(place, i, parts[i], decoded));
        }
        return parts != null;
    }

    private static String encoded(Place place, int index, String part, boolean decoded) {
        String value = decoded ? Percent.protect(part) : part;
        return place.labelsAfterVariable().contains(place.names().get(index)) ? "." + value : value;
    }

    private static String valueOf(Range range, Segments request, int offset) {
        StringJoiner joined = new StringJoiner("/");
        for (int i = offset + range.from(); i < offset + range.to(); i++) {
            if (!request.cut(i).isEmpty()) {
                joined.add(request.cut(i));
            }
        }
        String text = Percent.decode(joined.toString());
        return text == null
                ? joined.toString()
                : Percent.protect(text.substring(range.prefixLength(), text.length() - range.suffixLength()));
    }

    /** Returns whether the values match the template's regular expressions. */
    boolean meetPatterns(Map<String, String> values) {
        try {
            return patterns.isEmpty()
                    || patterns.entrySet().stream().allMatch(entry -> {
                        String text = Percent.decode(values.getOrDefault(entry.getKey(), ""));
                        return text != null && entry.getValue().find(text);
                    });
        } catch (LimitExceededException e) {
            return true; // The request stays with this operation, whose check reports the limit.
        }
    }
}
