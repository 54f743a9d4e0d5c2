package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Makes values that are one small change away from a given one. */
record Mutations(Random random) {
    private static final List<JsonNode> REPLACEMENTS = List.of(
            NullNode.getInstance(),
            BooleanNode.TRUE,
            IntNode.valueOf(0),
            IntNode.valueOf(-1),
            LongNode.valueOf(1L << 31),
            BigIntegerNode.valueOf(BigInteger.ONE.shiftLeft(63)),
            DecimalNode.valueOf(new BigDecimal("1.0")),
            DecimalNode.valueOf(new BigDecimal("0.5")),
            TextNode.valueOf(""),
            TextNode.valueOf("🌲"),
            TextNode.valueOf("x".repeat(300)),
            JsonNodeFactory.instance.arrayNode(),
            JsonNodeFactory.instance.objectNode());

    JsonNode of(JsonNode value) {
        if (value.isContainerNode() && !value.isEmpty() && random.nextInt(10) > 0) {
            return value.isObject() ? ofObject((ObjectNode) value) : ofArray((ArrayNode) value);
        }
        if (value.isNumber() && random.nextBoolean()) {
            return DecimalNode.valueOf(value.decimalValue().add(BigDecimal.valueOf(random.nextInt(5) - 2L)));
        }
        if (value.isTextual() && random.nextBoolean()) {
            return TextNode.valueOf(value.textValue() + "a");
        }
        return REPLACEMENTS.get(random.nextInt(REPLACEMENTS.size()));
    }

    private JsonNode ofObject(ObjectNode object) {
        List<Map.Entry<String, JsonNode>> members = new ArrayList<>(object.properties());
        Collections.shuffle(members, random);
        ObjectNode changed = object.objectNode();
        members.forEach(member -> changed.set(member.getKey(), member.getValue()));
        String name = members.get(random.nextInt(members.size())).getKey();
        switch (random.nextInt(5)) {
            case 0 -> changed.remove(name);
            case 1 -> changed.set(name + "2", object.get(name));
            default -> changed.set(name, of(object.get(name)));
        }
        return changed;
    }

    private JsonNode ofArray(ArrayNode array) {
        ArrayNode changed = array.arrayNode().addAll(array);
        int index = random.nextInt(array.size());
        switch (random.nextInt(5)) {
            case 0 -> changed.remove(index);
            case 1 -> changed.add(array.get(index));
            default -> changed.set(index, of(array.get(index)));
        }
        return changed;
    }
}
