package io.openapivalidation.internal.routing;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.text.Percent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where a template's variables stand, and what they are called. Templates that differ only in literals have equal ones. */
record Variables(List<Place> places) {

    /**
     * A segment with variables.
     *
     * @param matrixNames these share all that follows the segment's first semicolon
     * @param labelsAfterVariable the names whose leading dot also parts them from the variable before
     */
    record Place(
            int index,
            SegmentShape shape,
            List<String> names,
            List<String> matrixNames,
            Set<String> labelsAfterVariable) {}

    boolean has(String name) {
        return places.stream()
                .anyMatch(place ->
                        place.names().contains(name) || place.matrixNames().contains(name));
    }

    /** Returns the values, still encoded, from a path that is known to match from {@code offset} on. */
    Map<String, String> values(Segments request, int offset) {
        if (places.isEmpty()) {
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
            } else {
                addMixed(place, request, index, values);
            }
        }
        return values;
    }

    private static void addMixed(Place place, Segments request, int index, Map<String, String> values) {
        boolean decoded = Percent.decode(request.cut(index)) != null;
        String[] parts = requireNonNull(place.shape().split(request.text(index)));
        for (int i = 0; i < parts.length; i++) {
            String name = place.names().get(i);
            String value = decoded ? Percent.protect(parts[i]) : parts[i];
            values.put(name, place.labelsAfterVariable().contains(name) ? "." + value : value);
        }
    }
}
