package io.openapivalidation.internal.splice;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.net.URLEncoder;
import java.util.Map;
import java.util.stream.StreamSupport;

/** Writes the difference between two trees as an OpenAPI Overlay 1.0. */
public final class Overlay {
    private final ArrayNode actions = JsonNodeFactory.instance.arrayNode();

    private Overlay() {}

    /** Takes the name of the file that the overlay extends. */
    public static String between(String file, JsonNode before, JsonNode after) {
        Overlay overlay = new Overlay();
        overlay.members("$", before, after);
        ObjectNode document = JsonNodeFactory.instance.objectNode().put("overlay", "1.0.0");
        document.putObject("info").put("title", "Edits suggested by traffic").put("version", "1.0.0");
        document.put("extends", reference(file)).set("actions", overlay.actions);
        return Notation.PLAIN_YAML.document(document);
    }

    /** The specification asks for a URI reference. */
    private static String reference(String file) {
        return file.contains("://")
                ? file
                : URLEncoder.encode(file, UTF_8).replace("+", "%20").replace("%2F", "/");
    }

    /** An update merges objects and appends to lists, so any other container is removed and then written anew. */
    private void members(String target, JsonNode before, JsonNode after) {
        ObjectNode update = JsonNodeFactory.instance.objectNode();
        before.properties().stream()
                .filter(member -> !after.has(member.getKey()))
                .forEach(member -> remove(child(target, member.getKey())));
        for (Map.Entry<String, JsonNode> member : after.properties()) {
            JsonNode old = before.path(member.getKey());
            JsonNode now = member.getValue();
            String place = child(target, member.getKey());
            if (Trees.same(old, now)) {
                continue;
            }
            if (old.isObject() && now.isObject()) {
                members(place, old, now);
            } else if (isListOfObjects(old) && isListOfObjects(now) && old.size() <= now.size()) {
                items(place, old, now);
            } else {
                if (!old.isMissingNode() && (old.isContainerNode() || now.isContainerNode())) {
                    remove(place);
                }
                update.set(member.getKey(), now);
            }
        }
        if (!update.isEmpty()) {
            actions.addObject().put("target", target).set("update", update);
        }
    }

    private void items(String target, JsonNode before, JsonNode after) {
        for (int i = 0; i < after.size(); i++) {
            if (i < before.size()) {
                members(target + "[" + i + "]", before.get(i), after.get(i));
            } else {
                actions.addObject().put("target", target).set("update", after.get(i));
            }
        }
    }

    private void remove(String target) {
        actions.addObject().put("target", target).put("remove", true);
    }

    private static boolean isListOfObjects(JsonNode value) {
        return value.isArray()
                && StreamSupport.stream(value.spliterator(), false).allMatch(JsonNode::isObject);
    }

    private static String child(String target, String name) {
        if (name.matches("[A-Za-z_]\\w*")) {
            return target + "." + name;
        }
        String escaped = TextNode.valueOf(name).toString();
        return target + "['"
                + escaped.substring(1, escaped.length() - 1)
                        .replace("\\\"", "\"")
                        .replace("'", "\\'") + "']";
    }
}
