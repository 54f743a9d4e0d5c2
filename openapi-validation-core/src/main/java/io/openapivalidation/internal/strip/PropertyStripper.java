package io.openapivalidation.internal.strip;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.Applicable;
import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.text.MalformedException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Returns a value without its undeclared and hidden properties. One instance serves one value. */
final class PropertyStripper {
    private final Schemas schemas;

    /** Every branch of a choice strips the same members, which would otherwise double the work at each level. */
    private final IdentityHashMap<JsonNode, Map<List<Schema>, JsonNode>> stripped = new IdentityHashMap<>();

    private int openTrials;

    PropertyStripper(Schemas schemas) {
        this.schemas = schemas;
    }

    JsonNode strip(JsonNode value, List<Schema> roots) {
        if (!value.isContainerNode() || roots.isEmpty()) {
            return value;
        }
        JsonNode known = stripped.getOrDefault(value, Map.of()).get(roots);
        if (known != null) {
            return known;
        }
        JsonNode result = strip(value, new Applicable(schemas, value, roots), new HashSet<>());
        if (openTrials > 0) {
            stripped.computeIfAbsent(value, key -> new HashMap<>()).put(roots, result);
        }
        return result;
    }

    private JsonNode strip(JsonNode value, Applicable applicable, Set<String> hidden) {
        for (List<Schema> choice = applicable.nextChoice(); choice != null; choice = applicable.nextChoice()) {
            matching(value, choice, applicable.found(), hidden).forEach(applicable::add);
        }
        Set<Schema> applying = applicable.found();
        if (applying.stream().anyMatch(schema -> schema.keywords().flawedFor().contains(JsonType.of(value)))) {
            throw new MalformedException("cannot be stripped, since a flaw of the document hides what it may hold");
        }
        applying.forEach(schema -> hidden.addAll(schema.keywords().properties().hidden()));
        if (value.isArray()) {
            ArrayNode array = JsonNodeFactory.instance.arrayNode(value.size());
            value.forEach(item -> array.add(strip(item, Applicable.ofItem(applying, array.size()))));
            return array;
        }
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (Map.Entry<String, JsonNode> member : value.properties()) {
            List<Schema> own = Applicable.ofProperty(applying, member.getKey());
            boolean writeOnly = own.stream()
                    .anyMatch(schema -> "writeOnly".equals(schema.keywords().refusal()));
            if (!writeOnly && !hidden.contains(member.getKey()) && isDeclared(member.getKey(), own, applying)) {
                object.set(member.getKey(), strip(member.getValue(), own));
            }
        }
        return object;
    }

    /**
     * Returns the branch that accepts the most of the value once it is stripped; all of them if none does. What any
     * branch that could be meant hides stays hidden.
     */
    private List<Schema> matching(JsonNode value, List<Schema> branches, Set<Schema> outer, Set<String> hidden) {
        List<Schema> best = branches;
        int most = -1;
        openTrials++;
        for (Schema branch : branches) {
            Set<String> hiddenByBranch = new HashSet<>();
            Applicable trial = new Applicable(schemas, value, List.of(branch));
            trial.found().addAll(outer);
            JsonNode rest = strip(value, trial, hiddenByBranch);
            if (schemas.compiled(branch).accepts(rest)) {
                hidden.addAll(hiddenByBranch);
                if (count(rest) > most) {
                    most = count(rest);
                    best = List.of(branch);
                }
            }
        }
        openTrials--;
        return best;
    }

    /** An object whose schemas list no property at all is free-form, and keeps what it has. */
    private static boolean isDeclared(String name, List<Schema> own, Set<Schema> applying) {
        boolean freeForm = own.isEmpty();
        for (Schema schema : applying) {
            Keywords.Properties properties = schema.keywords().properties();
            Schema unevaluated = properties.unevaluated();
            if (properties.required().contains(name)
                    || (unevaluated != null && unevaluated.keywords().refusal() == null)) {
                return true;
            }
            freeForm &=
                    properties.declared().isEmpty() && properties.patterned().isEmpty() && unevaluated == null;
        }
        return freeForm || own.stream().anyMatch(schema -> schema.keywords().refusal() == null);
    }

    private static int count(JsonNode value) {
        int count = 1;
        for (JsonNode member : value) {
            count += count(member);
        }
        return count;
    }
}
