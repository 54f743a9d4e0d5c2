package io.openapivalidation.internal.tally;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Mismatch;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.json.JsonType;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the stored form of a {@link Tally}. Every release must read each version that was ever written. */
public final class TallyReader {
    private static final ObjectMapper MAPPER =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final Tally tally;
    private final int version;

    private TallyReader(Tally tally, int version) {
        this.tally = tally;
        this.version = version;
    }

    /** Throws {@link IllegalArgumentException}, with the reason, for text that is no report. */
    public static Tally read(String text) {
        JsonNode json = parse(text.startsWith("\uFEFF") ? text.substring(1) : text);
        if (!json.path("version").isInt() || !json.path("operations").isArray()) {
            throw new IllegalArgumentException("This is not a contract report: it lacks a version or operations.");
        }
        int version = json.get("version").intValue();
        if (version < 1 || version > TallyWriter.VERSION) {
            throw new IllegalArgumentException("This report has version " + version
                    + ", and this release reads versions 1 to " + TallyWriter.VERSION + ": use a newer release.");
        }
        List<OperationTally.Declared> declared = new ArrayList<>();
        json.get("operations").forEach(operation -> declared.add(declared(operation)));
        Tally.Setup setup = new Tally.Setup(
                Set.copyOf(texts(json, "operationsWithoutController")),
                Set.copyOf(texts(json, "controllersWithoutOperation")),
                json.path("errorResponsesEnforced").booleanValue());
        TallyReader reader =
                new TallyReader(new Tally(text(json, "title"), declared, setup, Retention.MASKED), version);
        json.get("operations").forEach(reader::addOperation);
        json.path("undocumentedRoutes").forEach(reader::addRoute);
        return reader.tally;
    }

    private static JsonNode parse(String text) {
        try {
            return MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
            throw new IllegalArgumentException("This is not a contract report: its JSON is malformed" + place + ".", e);
        }
    }

    private static OperationTally.Declared declared(JsonNode json) {
        return new OperationTally.Declared(
                text(json, "id"),
                text(json, "method"),
                text(json, "path"),
                texts(json, "basePaths"),
                names(json.path("responses")));
    }

    private void addOperation(JsonNode json) {
        OperationTally operation = tally.operation(text(json, "id"));
        // Version 1 cannot tell drift from bad clients.
        operation
                .counters()
                .forEach((name, counter) ->
                        counter.add(count(json, version == 1 && name.equals("drifted") ? "invalid" : name)));
        names(json.path("responses"))
                .forEach(key -> requireNonNull(operation.responses.get(key)).add(count(json.get("responses"), key)));
        names(json.path("unchecked"))
                .forEach(reason -> operation.addUnchecked(reason, count(json.get("unchecked"), reason)));
        json.path("violations").forEach(group -> operation.violations.add(group(group)));
        json.path("undeclaredProperties").forEach(group -> operation.violations.add(group(group)));
    }

    private void addRoute(JsonNode json) {
        RouteTally route = tally.undocumented.routeFor(new RouteTally.Key(
                text(json, "method"), text(json, "path"), json.path("served").booleanValue()));
        addOccurrences(json, route.occurrences);
        json.path("messages").forEach(group -> route.messages.add(group(group)));
    }

    private ViolationGroup group(JsonNode json) {
        Origin unknown = text(json, "direction").equals("request") ? Origin.ANY_REQUEST : Origin.ANY_RESPONSE;
        ViolationGroup group = new ViolationGroup(
                new ViolationGroup.Key(
                        version == 1 ? unknown : constant(json, "origin", Origin.values()),
                        text(json, "keyword"),
                        text(json, "specRef"),
                        text(json, "location"),
                        version == 1 ? Facts.NONE : facts(json),
                        null),
                text(json, "message"));
        addOccurrences(json, group.occurrences);
        group.repeats.add(json.has("repeats") ? count(json, "repeats") : 0);
        group.addSketch(sketch(json.path("sketch")));
        if (json.has("file")) {
            tally.storedLines.putIfAbsent(
                    group.cause().placeOf(group),
                    new SourceLine(text(json, "file"), json.path("line").asInt()));
        }
        return group;
    }

    private static Facts facts(JsonNode json) {
        return new Facts(
                constant(json, "mismatch", Mismatch.values()),
                json.path("site").asText(),
                json.path("name").asText(),
                json.path("type").asText(),
                json.path("status").asInt(),
                json.path("mediaType").asText());
    }

    private static Sketch sketch(JsonNode json) {
        List<String> named = texts(json, "types");
        Set<JsonType> types = JsonType.ALL.stream()
                .filter(type -> named.contains(type.keyword()))
                .collect(Collectors.toSet());
        Map<String, Sketch> properties = new LinkedHashMap<>();
        json.path("properties")
                .properties()
                .forEach(property -> properties.put(property.getKey(), sketch(property.getValue())));
        return new Sketch(types, properties, json.has("items") ? sketch(json.get("items")) : null);
    }

    private static void addOccurrences(JsonNode json, Occurrences occurrences) {
        try {
            occurrences.add(
                    count(json, "count"),
                    Instant.parse(text(json, "first")).toEpochMilli(),
                    Instant.parse(text(json, "last")).toEpochMilli());
        } catch (DateTimeException | ArithmeticException e) {
            throw damaged("first\" and \"last", "a time such as 2024-05-31T09:30:00Z");
        }
    }

    private static <E extends Enum<E>> E constant(JsonNode json, String name, E[] constants) {
        return Arrays.stream(constants)
                .filter(constant -> constant.name().equals(text(json, name)))
                .findFirst()
                .orElseThrow(() -> damaged(name, "one of " + Arrays.toString(constants)));
    }

    private static String text(JsonNode json, String name) {
        if (!json.path(name).isTextual()) {
            throw damaged(name, "text");
        }
        return json.get(name).textValue();
    }

    private static List<String> texts(JsonNode json, String name) {
        List<String> texts = new ArrayList<>();
        json.path(name).forEach(text -> texts.add(text.asText()));
        return texts;
    }

    private static List<String> names(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }

    private static long count(JsonNode json, String name) {
        JsonNode count = json.path(name);
        if (!count.isIntegralNumber() || !count.canConvertToLong() || count.longValue() < 0) {
            throw damaged(name, "a count");
        }
        return count.longValue();
    }

    private static IllegalArgumentException damaged(String name, String kind) {
        return new IllegalArgumentException("This report is damaged: each \"" + name + "\" must be " + kind + ".");
    }
}
