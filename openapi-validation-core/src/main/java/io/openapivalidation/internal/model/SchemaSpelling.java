package io.openapivalidation.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a written schema what swagger's writer left out. Its model has separate fields for the keywords of 3.0 and of 3.1,
 * and the writer of each version drops those of the other.
 */
final class SchemaSpelling {
    private static final List<String> COMBINING = List.of("$ref", "allOf", "anyOf", "oneOf", "not", "const");

    private final Schema<?> model;
    private final ObjectNode tree;
    private final Set<String> kept = new HashSet<>(Set.of("type", "nullable", "exclusiveMinimum", "exclusiveMaximum"));

    SchemaSpelling(Schema<?> model, ObjectNode tree) {
        this.model = model;
        this.tree = tree;
    }

    /** Reads what swagger-parser drops beside a reference in 3.0. */
    void readBesideReference() {
        if (tree.path("$ref").isTextual()) {
            flag("nullable").ifPresent(model::setNullable);
            flag("readOnly").ifPresent(model::setReadOnly);
            flag("writeOnly").ifPresent(model::setWriteOnly);
            flag("deprecated").ifPresent(model::setDeprecated);
            Optional.ofNullable(tree.path("title").textValue()).ifPresent(model::setTitle);
            Optional.ofNullable(tree.path("description").textValue()).ifPresent(model::setDescription);
        }
    }

    private Optional<Boolean> flag(String keyword) {
        return Optional.of(tree.path(keyword)).filter(JsonNode::isBoolean).map(JsonNode::booleanValue);
    }

    /** Returns the keywords that now have a spelling in 3.0. */
    Set<String> writeAs30(ObjectMapper mapper) {
        if (tree.has("$ref")) {
            Optional.ofNullable(model.getNullable()).ifPresent(value -> tree.put("nullable", value));
            Optional.ofNullable(model.getReadOnly()).ifPresent(value -> tree.put("readOnly", value));
            Optional.ofNullable(model.getWriteOnly()).ifPresent(value -> tree.put("writeOnly", value));
            Optional.ofNullable(model.getDeprecated()).ifPresent(value -> tree.put("deprecated", value));
            Optional.ofNullable(model.getTitle()).ifPresent(value -> tree.put("title", value));
            Optional.ofNullable(model.getDescription()).ifPresent(value -> tree.put("description", value));
            return Set.of("type");
        }
        if (model.getTypes() != null) {
            typesAs30(model.getTypes());
        }
        boundAs30("minimum", "exclusiveMinimum", model.getExclusiveMinimumValue(), 1);
        boundAs30("maximum", "exclusiveMaximum", model.getExclusiveMaximumValue(), -1);
        if (model.getConst() != null) {
            holderOf("enum").putArray("enum").add(mapper.<JsonNode>valueToTree(model.getConst()));
            kept.add("const");
        }
        if (Objects.equals(model.getBooleanSchemaValue(), false)) {
            holderOf("not").putObject("not");
        }
        return kept;
    }

    private void typesAs30(Set<String> types) {
        List<String> named = types.stream().filter(type -> !type.equals("null")).toList();
        if (named.size() > 1) {
            tree.remove("type");
            ArrayNode choices = holderOf("anyOf").putArray("anyOf");
            for (String type : named) {
                ObjectNode choice = choices.addObject().put("type", type);
                if (type.equals("array")) {
                    choice.putObject("items");
                }
            }
        } else if (named.size() == 1 && !tree.has("type")) {
            tree.put("type", named.get(0));
        }
        if (types.contains("null")) {
            tree.put("nullable", true);
            if (named.isEmpty() && !tree.has("type")) {
                holderOf("enum").putArray("enum").addNull();
            }
        }
    }

    /** A schema has each keyword once, so a second use goes under {@code allOf}. */
    private ObjectNode holderOf(String keyword) {
        return tree.has(keyword) ? tree.withArrayProperty("allOf").addObject() : tree;
    }

    private void boundAs30(String inclusive, String exclusive, @Nullable BigDecimal bound, int stricter) {
        if (bound != null
                && (!tree.has(inclusive) || bound.compareTo(tree.get(inclusive).decimalValue()) * stricter >= 0)) {
            tree.put(inclusive, bound).put(exclusive, true);
        }
    }

    /** Returns the keywords that now have a spelling in 3.1. */
    Set<String> writeAs31() {
        if (!tree.has("type") && model.getType() != null) {
            tree.put("type", model.getType());
        }
        boundAs31("minimum", "exclusiveMinimum", model.getExclusiveMinimum());
        boundAs31("maximum", "exclusiveMaximum", model.getExclusiveMaximum());
        if (Objects.equals(model.getNullable(), true)) {
            admitNull();
        }
        return kept;
    }

    private void boundAs31(String inclusive, String exclusive, @Nullable Boolean excluded) {
        if (Objects.equals(excluded, true) && tree.has(inclusive) && !tree.has(exclusive)) {
            tree.set(exclusive, tree.remove(inclusive));
        }
    }

    private void admitNull() {
        if (COMBINING.stream().anyMatch(tree::has)) {
            ObjectNode other = tree.objectNode();
            Stream.concat(COMBINING.stream(), Stream.of("type", "enum", "discriminator"))
                    .filter(tree::has)
                    .forEach(keyword -> other.set(keyword, tree.remove(keyword)));
            tree.putArray("anyOf").add(other).addObject().put("type", "null");
            return;
        }
        if (tree.path("type").isTextual()) {
            tree.set("type", tree.arrayNode().add(tree.get("type")));
        }
        addOnce("type", TextNode.valueOf("null"));
        addOnce("enum", NullNode.getInstance());
    }

    private void addOnce(String keyword, JsonNode value) {
        if (tree.get(keyword) instanceof ArrayNode list
                && IntStream.range(0, list.size()).mapToObj(list::get).noneMatch(value::equals)) {
            list.add(value);
        }
    }
}
