package io.openapivalidation.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Mismatch;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the properties of a value that its schemas allow without naming them. One instance serves one value. */
public final class UndeclaredProperties {
    private final Schemas schemas;
    private final Findings findings;
    private final Set<List<Object>> reported = new HashSet<>();

    public UndeclaredProperties(Schemas schemas, Findings findings) {
        this.schemas = schemas;
        this.findings = findings;
    }

    public void find(JsonNode value, List<Schema> roots, Subject subject) {
        if (!value.isContainerNode()
                || roots.isEmpty()
                || reported.size() >= schemas.reader().limits().maxViolations()) {
            return;
        }
        Set<Schema> applying = Applicable.to(value, roots, schemas);
        Schema owner = value.isObject() ? owner(applying) : null;
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            List<Schema> own = Applicable.ofProperty(applying, member.getKey());
            if (owner != null && !isDescribed(member.getKey(), own, applying)) {
                report(owner, member.getKey(), member.getValue(), subject.at(member.getKey()));
            } else if (member.getValue().isContainerNode()) {
                find(member.getValue(), own, subject.at(member.getKey()));
            }
        }
        for (int i = 0; value.isArray() && i < value.size(); i++) {
            find(value.get(i), Applicable.ofItem(applying, i), subject.at(i));
        }
    }

    private static boolean isDescribed(String name, List<Schema> own, Set<Schema> applying) {
        return own.stream().anyMatch(schema -> !schema.keywords().isEmpty())
                || applying.stream()
                        .anyMatch(schema ->
                                schema.keywords().properties().declared().containsKey(name));
    }

    /**
     * Returns the most specific schema that lists properties: a child rather than the parent that it extends. Null if the
     * object is free-form, or if it is not certain what is declared.
     */
    private static @Nullable Schema owner(Set<Schema> applying) {
        List<Schema> listing = applying.stream()
                .filter(schema -> !schema.keywords().properties().declared().isEmpty())
                .toList();
        if (listing.isEmpty() || applying.stream().anyMatch(schema -> leavesDoubt(schema.keywords(), applying))) {
            return null;
        }
        boolean firstExtendsTheRest =
                !listing.get(0).keywords().inPlace().allOf().isEmpty();
        return listing.get(firstExtendsTheRest ? 0 : listing.size() - 1);
    }

    private static boolean leavesDoubt(Keywords keywords, Set<Schema> applying) {
        return !keywords.flawedFor().isEmpty()
                || keywords.properties().unevaluated() != null
                || Stream.of(keywords.inPlace().anyOf(), keywords.inPlace().oneOf())
                        .anyMatch(branches -> !branches.isEmpty() && Collections.disjoint(branches, applying));
    }

    private void report(Schema owner, String name, JsonNode value, Subject property) {
        Sketch sketch = Sketch.of(value);
        if (reported.size() < schemas.reader().limits().maxViolations() && reported.add(List.of(owner, name, sketch))) {
            findings.remark(
                    property.violation(
                            "properties", "is not declared", schemas.files().specRef(owner.node())),
                    Facts.of(Mismatch.UNDECLARED_PROPERTY).withName(name),
                    sketch);
        }
    }
}
