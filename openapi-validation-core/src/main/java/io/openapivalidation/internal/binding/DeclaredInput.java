package io.openapivalidation.internal.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.schema.Coercion;
import io.openapivalidation.internal.schema.CompiledSchema;
import io.openapivalidation.internal.schema.Shape;
import io.openapivalidation.internal.text.MalformedException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A parameter, or an object whose properties are sent under their own names: a form, or an exploded query parameter.
 *
 * @param name null for such an object
 * @param separator what stands between the items of a list in one value; empty if each is sent apart
 */
record DeclaredInput(
        BoundText.Place place, @Nullable String name, CompiledSchema schema, Subject subject, String separator) {
    /** Spring grows a list no further, so a higher index need not cost more. */
    private static final int MAX_INDEX = 256;

    private static final Pattern STEP = Pattern.compile("\\[([^\\]]*+)]|([^.\\[]++)");
    private static final Pattern INDEX = Pattern.compile("(?<=/)[0-9]+(?=/|$)");

    boolean declaresLiterally(String key) {
        if (name == null) {
            return schema.shape().propertyNames().contains(key);
        }
        return place == BoundText.Place.HEADER ? name.equalsIgnoreCase(key) : name.equals(key);
    }

    /** Returns the names and keys that lead from this input to what is bound; null if that lies elsewhere. */
    @Nullable
    List<String> pathTo(String bound) {
        String head = name != null
                ? name
                : schema.shape().propertyNames().stream()
                        .filter(property -> leads(property, bound))
                        .max(Comparator.comparingInt(String::length))
                        .orElse(null);
        if (place == BoundText.Place.HEADER) {
            return requireNonNull(name).replace("-", "").equalsIgnoreCase(bound) ? List.of() : null;
        }
        if (head == null || !leads(head, bound)) {
            return null;
        }
        List<String> path = new ArrayList<>(name == null ? List.of(head) : List.of());
        STEP.matcher(bound.substring(head.length()))
                .results()
                .limit(schema.shape().reader().limits().maxDepth() + 1L)
                .forEach(step -> path.add(step.group(1) != null ? step.group(1) : step.group(2)));
        return path;
    }

    private static boolean leads(String head, String bound) {
        return bound.startsWith(head)
                && (bound.length() == head.length()
                        || bound.charAt(head.length()) == '.'
                        || bound.charAt(head.length()) == '[');
    }

    void checkSplit(BoundText bound, Findings findings) {
        Shape shape = name == null ? schema.shape().property(bound.sentAs()) : schema.shape();
        if (isList(shape)) {
            check(
                    name == null ? List.of(bound.sentAs()) : List.of(),
                    bound,
                    "the application splits it at its commas",
                    findings);
        }
    }

    void checkRenamed(BoundText bound, Findings findings) {
        check(requireNonNull(pathTo(bound.name())), bound, "the application reads it from " + bound.source(), findings);
    }

    /** Checks an object that holds this one value, and keeps what is about that value and not about its absent neighbours. */
    private void check(List<String> path, BoundText bound, String explanation, Findings findings) {
        Limits limits = schema.shape().reader().limits();
        List<Object> steps = new ArrayList<>();
        Findings all = new Findings(limits.maxViolations());
        try {
            if (path.size() > limits.maxDepth()) {
                throw limits.tooDeep();
            }
            JsonNode value = nest(path, schema.shape(), bound, steps, 1);
            if (value != null) {
                schema.check(value, subject, all);
            }
        } catch (MalformedException e) {
            all.add(subject.at(steps), e, "");
        } catch (LimitExceededException e) {
            findings.add(subject, e, "");
        }
        String own = withoutIndexes(subject.at(steps).pointer());
        all.report().build().violations().stream()
                .filter(violation -> (withoutIndexes(violation.location()) + "/").startsWith(own + "/")
                        || violation.keyword().equals("maxItems"))
                .findFirst()
                .ifPresent(violation -> findings.add(violation.explainedBy(explanation)));
    }

    private static String withoutIndexes(String pointer) {
        return INDEX.matcher(pointer).replaceAll("0");
    }

    /** An index stands for that many items, which is what {@code maxItems} asks about. {@code copies} bounds their product. */
    private @Nullable JsonNode nest(List<String> path, Shape shape, BoundText bound, List<Object> steps, int copies) {
        if (steps.size() == path.size()) {
            return leaf(shape, bound);
        }
        String step = path.get(steps.size());
        if (shape.asksFor(JsonType.ARRAY) && step.matches("[0-9]{1,9}")) {
            int size = Math.min(Integer.parseInt(step), MAX_INDEX / copies) + 1;
            steps.add(size - 1);
            JsonNode item = nest(path, shape.item(size - 1), bound, steps, copies * size);
            return item == null ? null : JsonNodeFactory.instance.arrayNode().addAll(Collections.nCopies(size, item));
        }
        steps.add(step);
        JsonNode member = nest(path, shape.property(step), bound, steps, copies);
        return member == null ? null : JsonNodeFactory.instance.objectNode().set(step, member);
    }

    /** Returns null if the application gets no value, or one that only its own converter understands. */
    private @Nullable JsonNode leaf(Shape shape, BoundText bound) {
        List<String> values = bound.values();
        if (isList(shape)) {
            boolean delimited = !bound.splitAtCommas() && values.size() == 1 && !separator.isEmpty();
            Limits limits = shape.reader().limits();
            if (values.size() == 1
                    && values.get(0)
                                    .chars()
                                    .filter(c -> c == ',' || separator.indexOf(c) >= 0)
                                    .count()
                            >= limits.maxParameters()) {
                throw limits.tooMany("items");
            }
            ArrayNode list = JsonNodeFactory.instance.arrayNode();
            (delimited ? List.of(values.get(0).split(Pattern.quote(separator), -1)) : bound.items())
                    .forEach(item -> list.add(Coercion.fromText(item, shape.item(list.size()))));
            return list;
        }
        if (values.size() > 1) {
            throw new MalformedException("must be sent only once");
        }
        boolean noValue = values.isEmpty() || (values.get(0).isEmpty() && !shape.asksFor(JsonType.STRING));
        return noValue || !shape.asksForScalar() ? null : Coercion.fromText(values.get(0), shape);
    }

    private static boolean isList(Shape shape) {
        return shape.asksFor(JsonType.ARRAY) && !shape.asksForScalar();
    }
}
