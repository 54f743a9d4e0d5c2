package io.openapivalidation.internal.schema.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Error;
import com.networknt.schema.path.NodePath;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value that fails a schema: the schema's own keywords that it breaks, and the subschemas that it fails. */
@SuppressWarnings("JavaLangClash")
final class Failure {
    private static final int MAX_WEIGHT = 1_000_000;

    /** The failure of a subschema, and the keyword that holds that subschema. */
    record Nested(String keyword, Failure failure) {}

    private final Schema schema;
    private final JsonNode value;
    private final NodePath location;
    private final List<Error> own = new ArrayList<>(0);
    private final List<Nested> nested;
    private boolean shared;
    private int weight;
    private @Nullable Map<String, List<Failure>> ranked;

    private Failure(Schema schema, JsonNode value, NodePath location, List<Nested> nested) {
        this.nested = nested;
        this.schema = schema;
        this.value = value;
        this.location = location;
    }

    /** Takes over the list of the members that were found to fail without networknt. */
    static Failure of(Schema schema, JsonNode value, NodePath location, List<Nested> members, List<Error> errors) {
        Failure failure = new Failure(schema, value, location, members);
        for (int i = 0; i < errors.size(); i++) {
            Object[] arguments = errors.get(i).getArguments();
            if (arguments != null && arguments.length == 1 && arguments[0] instanceof Nested inner) {
                failure.nested.add(inner);
            } else {
                failure.own.add(errors.get(i));
            }
        }
        for (int i = 0; i < members.size(); i++) {
            failure.weight =
                    Math.min(MAX_WEIGHT, failure.weight + members.get(i).failure().weight);
        }
        failure.weight = Math.max(1, failure.weight + failure.own.size());
        return failure;
    }

    /** Notes that a further failure holds this one. */
    void share() {
        shared = true;
    }

    boolean isShared() {
        return shared;
    }

    /** Wraps this failure so that it passes through networknt's applicators as one error. */
    Error asError(String keyword) {
        return Error.builder()
                .keyword(keyword)
                .message(keyword)
                .instanceLocation(location)
                .arguments(new Nested(keyword, this))
                .build();
    }

    Schema schema() {
        return schema;
    }

    JsonNode value() {
        return value;
    }

    List<Error> own() {
        return own;
    }

    List<Nested> nested() {
        return nested;
    }

    /** Returns the number of faults that this failure holds in all. */
    int weight() {
        return weight;
    }

    boolean breaks(String keyword) {
        for (int i = 0; i < own.size(); i++) {
            if (own.get(i).getKeyword().equals(keyword)) {
                return true;
            }
        }
        return false;
    }

    List<Failure> under(String keyword) {
        List<Failure> failures = new ArrayList<>(0);
        for (Nested inner : nested) {
            if (inner.keyword().equals(keyword)) {
                failures.add(inner.failure());
            }
        }
        return failures;
    }

    /** Returns the failed branches of a choice, the nearest first. An explanation asks again for each choice above this one. */
    List<Failure> nearestFirst(String keyword) {
        ranked = ranked == null ? new HashMap<>(2) : ranked;
        return ranked.computeIfAbsent(keyword, key -> Branches.nearestFirst(under(key)));
    }

    /** Returns the name or index under which its container holds the value. */
    String step() {
        return String.valueOf(location.getElement(-1));
    }

    List<Object> path() {
        int length = 0;
        for (NodePath step = location; step.getParent() != null; step = step.getParent()) {
            length++;
        }
        Object[] path = new Object[length];
        for (NodePath step = location; length > 0; step = step.getParent()) {
            path[--length] = step.getElement(-1);
        }
        return Arrays.asList(path);
    }
}
