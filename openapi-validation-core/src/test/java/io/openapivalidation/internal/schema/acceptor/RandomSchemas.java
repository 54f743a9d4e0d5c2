package io.openapivalidation.internal.schema.acceptor;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes schemas that mix keywords in ways that real documents do not, and values from the same small alphabet. */
record RandomSchemas(Random random) {
    private static final List<String> SCALARS = List.of(
            "null",
            "true",
            "false",
            "0",
            "1",
            "2",
            "2.0",
            "-3",
            "2.5",
            "1e2",
            "9007199254740993",
            "1e30",
            "\"\"",
            "\"a\"",
            "\"b\"",
            "\"ab\"",
            "\"🌲\"",
            "\"a \\\"{b}\\\": é, which is longer\\n\"");
    private static final List<String> NUMBERS = List.of("0", "1", "2", "2.5", "-3", "0.5", "9007199254740992", "1e30");
    private static final List<String> TYPES =
            List.of("string", "integer", "number", "boolean", "array", "object", "null");
    private static final List<String> NAMES = List.of("a", "b", "ab");

    String schema(int depth) {
        if (random.nextInt(12) == 0) {
            return Boolean.toString(random.nextBoolean());
        }
        return Stream.generate(() -> depth > 0 && random.nextBoolean() ? applicator(depth - 1) : assertion())
                .limit(1L + random.nextInt(3))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private String assertion() {
        return switch (random.nextInt(13)) {
            case 10 ->
                any(List.of("anyOf", "oneOf")) + ": [{const: " + value(0) + "}, {enum: [" + value(0) + ", " + value(0)
                        + "]}]";
            case 0 -> "type: '" + any(TYPES) + "'";
            case 1 -> "type: ['" + any(TYPES) + "', '" + any(TYPES) + "']";
            case 2 -> "enum: [" + value(1) + ", " + value(0) + "]";
            case 3 -> "const: " + value(1);
            case 4, 5 ->
                any(List.of("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf")) + ": "
                        + any(NUMBERS);
            case 6, 7 ->
                any(List.of("min", "max")) + any(List.of("Length", "Items", "Properties")) + ": " + random.nextInt(3);
            case 8 ->
                any(List.of("pattern: '^a'", "format: int32", "format: date", "uniqueItems: true", "readOnly: true"));
            case 9 -> "dependentRequired: {a: [b]}";
            default -> "required: [" + any(NAMES) + "]";
        };
    }

    private String applicator(int depth) {
        return switch (random.nextInt(10)) {
            case 7 -> any(List.of("anyOf", "oneOf")) + ": " + List.of(tagged(depth), tagged(depth), tagged(depth));
            case 8 -> "items: " + schema(depth) + ", additionalProperties: " + schema(depth);
            case 0, 1 ->
                any(List.of("allOf", "anyOf", "oneOf", "prefixItems")) + ": [" + schema(depth) + ", " + schema(depth)
                        + "]";
            case 2, 3 ->
                any(List.of("properties", "properties", "patternProperties", "dependentSchemas")) + ": {" + any(NAMES)
                        + ": " + schema(depth) + "}";
            case 4 -> "if: " + schema(depth) + ", " + any(List.of("then", "else")) + ": " + schema(depth);
            case 5 -> any(List.of("not", "items", "additionalProperties")) + ": " + schema(depth);
            default ->
                any(List.of("not", "contains", "propertyNames", "unevaluatedProperties", "unevaluatedItems")) + ": "
                        + schema(depth);
        };
    }

    private String tagged(int depth) {
        String tag = any(List.of("a", "a", "a", "b"));
        return "{required: " + any(List.of("[]", "[" + tag + "]")) + ", properties: {" + tag + ": {enum: [" + value(0)
                + ", " + value(0) + "]}, ab: " + schema(depth) + "}}";
    }

    String value(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(3)) {
            case 0 -> any(SCALARS);
            case 1 ->
                Stream.generate(() -> value(depth - 1))
                        .limit(random.nextInt(4))
                        .collect(Collectors.joining(",", "[", "]"));
            default ->
                NAMES.stream()
                        .filter(name -> random.nextBoolean())
                        .map(name -> "\"" + name + "\": " + value(depth - 1))
                        .collect(Collectors.joining(",", "{", "}"));
        };
    }

    private String any(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
