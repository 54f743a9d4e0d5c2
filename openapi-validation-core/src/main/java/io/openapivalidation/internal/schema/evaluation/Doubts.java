package io.openapivalidation.internal.schema.evaluation;

import com.networknt.schema.Error;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The keywords of one schema whose subschemas a value passed only because a flaw kept them from being checked. Mostly such
 * a pass can stand. But under {@code not}, {@code oneOf} and a few others it turns into a fault, which is then not certain.
 */
@SuppressWarnings("JavaLangClash")
record Doubts(Set<String> keywords) {
    static final Doubts NONE = new Doubts(Set.of());

    /** What a flaw hides in the schema itself would have applied to the same value. */
    static final Doubts OWN = new Doubts(Set.of("allOf"));

    private static final Set<String> EVALUATING =
            Set.of("allOf", "anyOf", "oneOf", "if", "then", "else", "dependentSchemas", "contains");

    Doubts with(String keyword) {
        if (keywords.contains(keyword)) {
            return this;
        }
        Set<String> more = new HashSet<>(keywords);
        more.add(keyword);
        return new Doubts(more);
    }

    boolean exist() {
        return !keywords.isEmpty();
    }

    List<Error> certainAmong(List<Error> errors) {
        return exist()
                ? errors.stream()
                        .filter(error -> !undermines(error.getKeyword()))
                        .toList()
                : errors;
    }

    private boolean undermines(String broken) {
        return switch (broken) {
            case "not", "oneOf" -> keywords.contains(broken);
            case "then", "else" -> keywords.contains("if");
            case "contains", "maxContains" -> keywords.contains("contains");
            case "unevaluatedProperties", "unevaluatedItems" -> !Collections.disjoint(keywords, EVALUATING);
            default -> false;
        };
    }
}
