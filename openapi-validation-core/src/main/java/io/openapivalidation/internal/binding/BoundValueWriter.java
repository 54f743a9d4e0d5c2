package io.openapivalidation.internal.binding;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.schema.Coercion;
import io.openapivalidation.internal.schema.Shape;
import io.openapivalidation.internal.text.MalformedException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes bound values into the value that was sent, as a binder fills an object. Not thread-safe. */
final class BoundValueWriter {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final DeclaredInput input;
    private final Limits limits;
    private int items;

    BoundValueWriter(DeclaredInput input) {
        this.input = input;
        this.limits = input.schema().shape().reader().limits();
    }

    /** Returns the edited value, or throws {@code MalformedException} or {@code LimitExceededException}. */
    @Nullable
    JsonNode apply(@Nullable JsonNode sent, List<BoundEdit> edits) {
        JsonNode value = sent;
        for (BoundEdit edit : edits) {
            if (edit.path().size() > limits.maxDepth()) {
                throw limits.tooDeep();
            }
            value = set(value, input.schema().shape(), edit.path(), edit.bound());
        }
        return value;
    }

    private @Nullable JsonNode set(@Nullable JsonNode current, Shape shape, List<String> path, BoundText bound) {
        if (path.isEmpty()) {
            JsonNode leaf = leaf(shape, bound);
            return leaf == null ? current : leaf;
        }
        String step = path.get(0);
        List<String> rest = path.subList(1, path.size());
        try {
            if (shape.asksFor(JsonType.ARRAY) && step.matches("[0-9]{1,9}")) {
                return setItem(
                        current instanceof ArrayNode list ? list : NODES.arrayNode(),
                        Integer.parseInt(step),
                        shape,
                        rest,
                        bound);
            }
            ObjectNode object = current instanceof ObjectNode known ? known : NODES.objectNode();
            JsonNode member = set(object.get(step), shape.property(step), rest, bound);
            return member == null ? current : object.set(step, member);
        } catch (MalformedException e) {
            throw e.under(step);
        }
    }

    /** A list grows to an index with nulls, which the controller gets too. */
    private JsonNode setItem(ArrayNode list, int index, Shape shape, List<String> rest, BoundText bound) {
        count(Math.max(0, index + 1 - list.size()));
        while (list.size() <= index) {
            list.addNull();
        }
        list.set(index, requireNonNullElse(set(list.get(index), shape.item(index), rest, bound), NODES.nullNode()));
        return list;
    }

    /** Returns null if the application gets no value, or one that only its own converter understands. */
    private @Nullable JsonNode leaf(Shape shape, BoundText bound) {
        List<String> values = bound.values();
        if (isList(shape)) {
            String separator = input.separator();
            values.forEach(value -> count(1
                    + (int) value.chars()
                            .filter(c -> c == ',' || separator.indexOf(c) >= 0)
                            .count()));
            boolean delimited = !bound.splitAtCommas() && values.size() == 1 && !separator.isEmpty();
            ArrayNode list = NODES.arrayNode();
            (delimited ? List.of(values.get(0).split(Pattern.quote(separator), -1)) : bound.items())
                    .forEach(item -> list.add(Coercion.fromText(item, shape.item(list.size()))));
            return list;
        }
        if (values.size() > 1) {
            throw new MalformedException("must be sent only once");
        }
        boolean noValue = values.get(0).isEmpty() && !shape.asksFor(JsonType.STRING);
        return noValue || !shape.asksForScalar() ? null : Coercion.fromText(values.get(0), shape);
    }

    static boolean isList(Shape shape) {
        return shape.asksFor(JsonType.ARRAY) && !shape.asksForScalar();
    }

    private void count(int more) {
        items += more;
        if (items > limits.maxParameters()) {
            throw limits.tooMany("items");
        }
    }
}
