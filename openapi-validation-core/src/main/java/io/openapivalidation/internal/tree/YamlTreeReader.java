package io.openapivalidation.internal.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.text.SafeText;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Reads YAML from SnakeYAML's events, because its own resolver follows YAML 1.1 and turns {@code NO} into false. */
final class YamlTreeReader {
    private static final long MAX_ALIASED_NODES = 1_000_000;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\.[0-9]+|[0-9]+(\\.[0-9]*)?)([eE][-+]?[0-9]+)?");
    private static final Pattern OCTAL_OR_HEX = Pattern.compile("0o[0-7]{1,500}|0x[0-9a-fA-F]{1,500}");
    private static final Pattern NON_TEXT_TAG = Pattern.compile("tag:yaml\\.org,2002:(int|float|bool|null)");

    private record Anchored(JsonNode value, long nodes, int height) {}

    private final StreamReader characters;
    private final Parser events;
    private final TreeBuilder builder;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long nodes;
    private long aliasedNodes;
    private int deepest;
    private int line = 1;

    YamlTreeReader(String text, TreeBuilder builder) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE); // The size was limited before the text was decoded.
        this.characters = new StreamReader(YamlMask.hide(text));
        this.events = new ParserImpl(characters, options);
        this.builder = builder;
    }

    JsonNode read() {
        try {
            events.getEvent();
            JsonNode tree = NullNode.getInstance();
            while (events.getEvent().is(Event.ID.DocumentStart)) {
                int start = events.peekEvent().getStartMark().getLine() + 1;
                JsonNode next = value(0);
                if (!tree.isNull() && !next.isNull()) {
                    throw builder.broken(start, "The file must hold one YAML document, but a second starts here.");
                }
                tree = next.isNull() ? tree : next;
                events.getEvent();
            }
            return tree;
        } catch (MarkedYAMLException e) {
            throw malformed(
                    e.getProblemMark() == null ? line : e.getProblemMark().getLine() + 1, e.getProblem());
        } catch (YAMLException e) {
            throw malformed(line, String.valueOf(e.getMessage()));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            // SnakeYAML converts the digits of an escape without checking their range.
            throw malformed(characters.getLine() + 1, "an escape or a character here names no Unicode character");
        }
    }

    private BrokenDocumentException malformed(int at, String problem) {
        return builder.broken(at, "The YAML is malformed: " + SafeText.of(problem, 200) + ".");
    }

    private JsonNode value(int depth) {
        NodeEvent event = (NodeEvent) events.getEvent();
        line = event.getStartMark().getLine() + 1;
        builder.checkDepth(depth, line);
        if (event instanceof AliasEvent) {
            return aliased(event.getAnchor(), depth);
        }
        long nodesBefore = nodes++;
        int deepestBefore = deepest;
        deepest = depth;
        JsonNode value;
        if (event instanceof ScalarEvent scalar) {
            value = scalar(scalar);
        } else {
            value = event.is(Event.ID.MappingStart) ? mapping(depth) : sequence(depth);
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(value, nodes - nodesBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return value;
    }

    private JsonNode aliased(String anchor, int depth) {
        Anchored anchored = anchors.get(anchor);
        if (anchored == null) {
            throw malformed(line, "the alias *" + anchor + " must come after the whole of its anchor");
        }
        nodes += anchored.nodes();
        aliasedNodes += anchored.nodes();
        if (aliasedNodes > MAX_ALIASED_NODES) {
            throw builder.broken(
                    line, "YAML aliases must expand to at most " + MAX_ALIASED_NODES + " values: use $ref.");
        }
        deepest = Math.max(deepest, depth + anchored.height());
        builder.checkDepth(deepest, line);
        return anchored.value();
    }

    private JsonNode sequence(int depth) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        while (!events.checkEvent(Event.ID.SequenceEnd)) {
            int start = events.peekEvent().getStartMark().getLine() + 1;
            builder.add(array, value(depth + 1), start);
        }
        events.getEvent();
        return array;
    }

    private JsonNode mapping(int depth) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        Set<String> merged = new HashSet<>();
        while (!events.checkEvent(Event.ID.MappingEnd)) {
            Event keyEvent = events.peekEvent();
            JsonNode keyValue = value(depth + 1);
            int start = line;
            if (keyValue.isContainerNode()) {
                throw malformed(start, "a key must be text; put quotes around a value that starts with { or [");
            }
            String key = keyEvent instanceof ScalarEvent scalar ? textOf(scalar) : keyValue.asText();
            JsonNode value = value(depth + 1);
            if (key.equals("<<") && keyEvent instanceof ScalarEvent scalar && scalar.isPlain()) {
                merge(object, value, merged, start);
            } else if (merged.remove(key)) {
                object.set(key, value);
            } else {
                builder.put(object, key, value, start);
            }
        }
        events.getEvent();
        return object;
    }

    private void merge(ObjectNode object, JsonNode sources, Set<String> merged, int start) {
        for (JsonNode source : sources.isArray() ? sources : List.of(sources)) {
            if (!source.isObject()) {
                throw malformed(start, "the merge key << takes a mapping or a list of mappings");
            }
            for (Map.Entry<String, JsonNode> member : source.properties()) {
                if (!object.has(member.getKey())) {
                    builder.put(object, member.getKey(), member.getValue(), start);
                    merged.add(member.getKey());
                }
            }
        }
    }

    private static String textOf(ScalarEvent event) {
        return YamlMask.reveal(event.getValue(), event.getScalarStyle() == DumperOptions.ScalarStyle.DOUBLE_QUOTED);
    }

    private JsonNode scalar(ScalarEvent event) {
        String text = textOf(event);
        if (YamlMask.hidesAnything(event.getValue())) {
            checkControlCharacters(event, text);
        }
        String tag = event.getTag();
        if (tag == null ? !event.isPlain() : !NON_TEXT_TAG.matcher(tag).matches()) {
            return TextNode.valueOf(text);
        }
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> NullNode.getInstance();
            case "true", "True", "TRUE" -> BooleanNode.TRUE;
            case "false", "False", "FALSE" -> BooleanNode.FALSE;
            default -> text.charAt(0) > '9' ? TextNode.valueOf(text) : numberOrText(text);
        };
    }

    /** YAML 1.2 allows the control characters from U+007F on, and only between quotes. */
    private void checkControlCharacters(ScalarEvent event, String text) {
        boolean low = YamlMask.hidesLowControl(event.getValue());
        if (low && event.isPlain()) {
            throw malformed(line, "a control character may stand only between quotes");
        }
        boolean quoted = event.getScalarStyle() == DumperOptions.ScalarStyle.DOUBLE_QUOTED
                || event.getScalarStyle() == DumperOptions.ScalarStyle.SINGLE_QUOTED;
        if (low || (!quoted && text.chars().anyMatch(c -> c >= 0x7F && c <= 0x9F && c != 0x85))) {
            builder.warn(
                    line,
                    "YAML does not allow this text's control character, which is read as it is: remove it, or write it as \\uXXXX between double quotes.");
        }
    }

    private JsonNode numberOrText(String text) {
        if (DECIMAL.matcher(text).matches()) {
            return builder.number(text, line);
        }
        if (OCTAL_OR_HEX.matcher(text).matches()) {
            return TreeBuilder.integer(new BigInteger(text.substring(2), text.charAt(1) == 'o' ? 8 : 16));
        }
        return TextNode.valueOf(text);
    }
}
