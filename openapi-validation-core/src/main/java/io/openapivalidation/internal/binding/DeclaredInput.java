package io.openapivalidation.internal.binding;

import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.schema.CompiledSchema;
import io.openapivalidation.internal.schema.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A parameter, or a form.
 *
 * @param spreads whether it is an object whose properties are sent under their own names, as a form's are
 * @param separator what stands between the items of a list in one value; empty if each is sent apart
 */
record DeclaredInput(
        BoundText.Place place, String name, boolean spreads, CompiledSchema schema, Subject subject, String separator) {
    private static final Pattern STEP = Pattern.compile("\\[([^\\]]*+)]|([^.\\[]++)");

    boolean declaresLiterally(String key) {
        if (spreads) {
            return schema.shape().propertyNames().contains(key);
        }
        return place == BoundText.Place.HEADER ? name.equalsIgnoreCase(key) : name.equals(key);
    }

    /** Returns the names and keys that lead from this input to what is bound; null if it declares no such name. */
    @Nullable
    List<String> pathTo(String bound) {
        if (place == BoundText.Place.HEADER) {
            return name.replace("-", "").equalsIgnoreCase(bound) ? List.of() : null;
        }
        if (!spreads) {
            return leads(name, bound) ? steps(List.of(), bound.substring(name.length())) : null;
        }
        return schema.shape().propertyNames().stream()
                .filter(property -> leads(property, bound))
                .max(Comparator.comparingInt(String::length))
                .map(property -> steps(List.of(property), bound.substring(property.length())))
                .orElse(null);
    }

    /** Returns the path to a name that only a schema for additional properties covers; null if none does. */
    @Nullable
    List<String> pathToAdditional(String bound) {
        List<String> path = spreads ? steps(List.of(), bound) : List.of();
        Shape shape = path.isEmpty() ? null : schema.shape().property(path.get(0));
        return shape == null || shape.isAbsent() || shape.refusesAll() ? null : path;
    }

    private List<String> steps(List<String> start, String rest) {
        return Stream.concat(
                        start.stream(),
                        STEP.matcher(rest).results().map(step -> step.group(1) != null ? step.group(1) : step.group(2)))
                .limit(schema.shape().reader().limits().maxDepth() + 1L)
                .toList();
    }

    private static boolean leads(String head, String bound) {
        return bound.startsWith(head)
                && (bound.length() == head.length()
                        || bound.charAt(head.length()) == '.'
                        || bound.charAt(head.length()) == '[');
    }
}
