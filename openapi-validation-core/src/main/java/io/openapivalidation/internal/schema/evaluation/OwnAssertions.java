package io.openapivalidation.internal.schema.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.path.NodePath;
import io.openapivalidation.internal.json.Canonical;
import io.openapivalidation.internal.schema.format.FormatCheck;
import io.openapivalidation.internal.schema.model.Discriminator;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.HashSet;
import java.util.Set;

/**
 * The keywords that networknt's own versions would get wrong for us: its {@code multipleOf} goes through a double, its
 * {@code uniqueItems} is quadratic when hashes collide, and its formats and discriminator are not ours.
 */
record OwnAssertions(Keywords keywords) implements OwnKeyword.Check {

    static boolean areNeeded(Keywords keywords) {
        return keywords.values().format() != null
                || keywords.numbers().multipleOf() != null
                || keywords.items().unique()
                || keywords.inPlace().discriminator() != null;
    }

    @Override
    public void check(Evaluation evaluation, JsonNode value, NodePath location) {
        if (!hasFormat(value)) {
            fail(evaluation, "format", location);
        }
        if (value.isNumber() && !keywords.numbers().isMultiple(value.decimalValue())) {
            fail(evaluation, "multipleOf", location);
        }
        if (value.isArray() && keywords.items().unique() && repeatsAnItem(value)) {
            fail(evaluation, "uniqueItems", location);
        }
        Discriminator discriminator = keywords.inPlace().discriminator();
        if (discriminator != null) {
            checkChoice(discriminator, evaluation, value, location);
        }
    }

    private static void checkChoice(
            Discriminator discriminator, Evaluation evaluation, JsonNode value, NodePath location) {
        JsonNode tag = value.get(discriminator.property());
        Schema chosen = value.isObject() ? discriminator.select(tag) : discriminator.forOtherTypes();
        int before = evaluation.getErrors().size();
        if (chosen != null) {
            new Link("allOf", chosen, Link.Reach.SAME_VALUE).check(evaluation, value, location);
        }
        if (evaluation.getErrors().size() > before && discriminator.isGuessing(tag)) {
            // That the value names no branch says more than how the branches failed.
            evaluation.getErrors().remove(before);
            fail(evaluation, "discriminator", location);
        } else if (chosen == null && value.isObject()) {
            fail(evaluation, "discriminator", location);
        }
    }

    private boolean hasFormat(JsonNode value) {
        FormatCheck format = keywords.values().format();
        if (format == null) {
            return true;
        }
        return value.isTextual()
                ? format.accepts(value.textValue())
                : !value.isNumber() || format.accepts(value.decimalValue());
    }

    private static boolean repeatsAnItem(JsonNode array) {
        Set<String> seen = new HashSet<>();
        for (JsonNode item : array) {
            if (!seen.add(Canonical.key(item))) {
                return true;
            }
        }
        return false;
    }

    private static void fail(Evaluation evaluation, String keyword, NodePath location) {
        evaluation.addError(com.networknt.schema.Error.builder()
                .keyword(keyword)
                .message(keyword)
                .instanceLocation(location)
                .build());
    }
}
