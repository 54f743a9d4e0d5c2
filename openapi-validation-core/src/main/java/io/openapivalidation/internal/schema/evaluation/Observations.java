package io.openapivalidation.internal.schema.evaluation;

import static io.openapivalidation.internal.finding.Findings.observation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Mismatch;
import io.openapivalidation.internal.evidence.Observation;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.text.Pointers;
import io.openapivalidation.report.Violation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says what was seen at a fault: enough to count it with its like, and to widen the schema. */
final class Observations {
    private static final int MAX_PER_CHOICE = 20;
    private static final int MAX_SAMPLE_LENGTH = 100;

    private final Rules rules;
    private final Demands demands;
    private final Subject subject;

    Observations(Rules rules, Demands demands, Subject subject) {
        this.demands = demands;
        this.rules = rules;
        this.subject = subject;
    }

    /** Takes the violation that was made of the fault. */
    List<Observation> behind(Fault fault, Violation violation, Failure whole) {
        if (fault.branches().isEmpty()) {
            return List.of(observe(fault, violation, whole));
        }
        List<Observation> inside = new ArrayList<>();
        addInnermost(fault, whole, inside);
        return inside;
    }

    private boolean addInnermost(Fault fault, Failure whole, List<Observation> found) {
        List<Object> tag = Branches.unknownTag(fault.branches());
        if (!tag.isEmpty()) {
            found.add(variant(fault, tag));
        } else if (Branches.allMissTheType(fault.branches())) {
            found.add(observe(fault, violation(fault, fault.demand()), whole));
        } else {
            new Faults(demands, subject.fromText(), inner -> addInnermost(inner, whole, found))
                    .walk(fault.branches().get(0), fault.site());
        }
        return found.size() < MAX_PER_CHOICE;
    }

    private Observation observe(Fault fault, Violation violation, Failure whole) {
        JsonNode value = fault.value();
        Mismatch mismatch = mismatch(fault);
        Facts facts = Facts.of(mismatch);
        return switch (mismatch) {
            case MISSING_PROPERTY -> observation(violation, facts.withName(lastStep(fault)), Sketch.NONE, null);
            case FORBIDDEN_PROPERTY -> observation(violation, facts.withName(lastStep(fault)), Sketch.of(value), null);
            case NULL, TYPE ->
                observation(
                        violation,
                        facts.withType(JsonType.of(value).keyword()).withSite(rules.specRef(fault.site())),
                        mismatch == Mismatch.NULL ? Sketch.NONE : Sketch.of(value),
                        null);
            case VARIANT ->
                observation(
                        violation,
                        facts.withName(Pointers.child("", lastStep(fault)).substring(1)),
                        Sketch.of(holder(fault, whole.value())),
                        sample("enum", value));
            default ->
                observation(
                        violation,
                        fault.keyword().equals("format")
                                ? facts.withName(fault.schema()
                                        .node()
                                        .json()
                                        .path("format")
                                        .asText())
                                : facts,
                        Sketch.NONE,
                        sample(fault.keyword(), value));
        };
    }

    private static Mismatch mismatch(Fault fault) {
        boolean isNull = fault.value().isNull();
        return switch (fault.keyword()) {
            case "required" -> Mismatch.MISSING_PROPERTY;
            case "additionalProperties", "unevaluatedProperties" -> Mismatch.FORBIDDEN_PROPERTY;
            case "discriminator" -> fault.value().isTextual() ? Mismatch.VARIANT : Mismatch.KEYWORD;
            case "type" -> isNull ? Mismatch.NULL : Mismatch.TYPE;
            case "enum", "const" -> isNull ? Mismatch.NULL : Mismatch.KEYWORD;
            case "oneOf", "anyOf" ->
                fault.branches().isEmpty() ? Mismatch.AMBIGUOUS : isNull ? Mismatch.NULL : Mismatch.TYPE;
            default -> Mismatch.KEYWORD;
        };
    }

    private Observation variant(Fault choice, List<Object> tag) {
        Fault atTag = choice;
        String pointer = "";
        for (Object step : tag) {
            atTag = atTag.onProperty(step.toString());
            pointer = Pointers.child(pointer, step.toString());
        }
        Violation violation =
                violation(atTag, "names none of the " + choice.branches().size() + " alternatives");
        return observation(
                violation,
                Facts.of(Mismatch.VARIANT).withName(pointer.substring(1)),
                Sketch.of(choice.value()),
                sample("enum", atTag.value()));
    }

    private static JsonNode holder(Fault fault, JsonNode whole) {
        JsonNode holder = whole;
        for (Object step : fault.path().subList(0, fault.path().size() - 1)) {
            holder = step instanceof Integer index ? holder.path(index) : holder.path(step.toString());
        }
        return holder;
    }

    private static @Nullable JsonNode sample(String keyword, JsonNode value) {
        return switch (keyword) {
            case "enum", "const" -> value.isValueNode() && value.asText().length() <= MAX_SAMPLE_LENGTH ? value : null;
            case "minimum", "maximum" -> value;
            case "minLength", "maxLength" ->
                IntNode.valueOf(value.asText().codePointCount(0, value.asText().length()));
            case "minItems", "maxItems", "minProperties", "maxProperties" -> IntNode.valueOf(value.size());
            case "pattern" -> value.asText().isEmpty() ? value : null;
            default -> null;
        };
    }

    private static String lastStep(Fault fault) {
        return fault.path().get(fault.path().size() - 1).toString();
    }

    private Violation violation(Fault fault, String demand) {
        return subject.at(fault.path()).violation(fault.keyword(), demand, rules.specRef(fault));
    }
}
