package io.openapivalidation.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The stored form of a {@link ContractReport}. Every later release must read each version that was ever written. */
final class ContractJson {
    private static final int VERSION = 1;
    private static final ObjectMapper MAPPER =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private ContractJson() {}

    static String write(ContractReport report) {
        ObjectNode json = MAPPER.createObjectNode().put("version", VERSION).put("title", report.title);
        ArrayNode operations = json.putArray("operations");
        report.operations.forEach(operation -> write(operation, operations.addObject()));
        ArrayNode routes = json.putArray("undocumentedRoutes");
        for (Map.Entry<UndocumentedRoutes.Route, Occurrences> entry : report.undocumented.sorted()) {
            UndocumentedRoutes.Route route = entry.getKey();
            write(
                    entry.getValue(),
                    routes.addObject()
                            .put("method", route.method())
                            .put("path", route.path())
                            .put("served", route.served()));
        }
        report.operationsWithoutController.forEach(json.putArray("operationsWithoutController")::add);
        report.controllersWithoutOperation.forEach(json.putArray("controllersWithoutOperation")::add);
        return json.toPrettyString();
    }

    private static void write(OperationTally operation, ObjectNode json) {
        json.put("id", operation.declared.id())
                .put("method", operation.declared.method())
                .put("path", operation.declared.path());
        operation.declared.basePaths().forEach(json.putArray("basePaths")::add);
        operation.counters().forEach((name, count) -> json.put(name, count.sum()));
        ObjectNode unchecked = json.putObject("unchecked");
        new TreeMap<>(operation.unchecked).forEach((reason, count) -> unchecked.put(reason, count.sum()));
        ObjectNode responses = json.putObject("responses");
        operation.responses.forEach((key, count) -> responses.put(key, count.sum()));
        ArrayNode violations = json.putArray("violations");
        for (ViolationGroups.Group group : operation.violations.sorted()) {
            write(
                    group.occurrences(),
                    violations
                            .addObject()
                            .put("direction", group.rule().direction())
                            .put("keyword", group.rule().keyword())
                            .put("location", group.location())
                            .put("specRef", group.rule().specRef())
                            .put("message", group.message()));
        }
    }

    private static void write(Occurrences occurrences, ObjectNode json) {
        json.put("count", occurrences.count())
                .put("first", occurrences.first().toString())
                .put("last", occurrences.last().toString());
    }

    static ContractReport read(String text) {
        JsonNode json = parse(text.startsWith("\uFEFF") ? text.substring(1) : text);
        if (!json.path("version").isInt() || !json.path("operations").isArray()) {
            throw new IllegalArgumentException("This is not a contract report: it lacks a version or operations.");
        }
        if (json.get("version").intValue() != VERSION) {
            throw new IllegalArgumentException("This report has version " + json.get("version")
                    + ", and this release reads version " + VERSION + ": use a newer release.");
        }
        List<OperationTally> operations = new ArrayList<>();
        json.get("operations").forEach(operation -> operations.add(operation(operation)));
        ContractReport report = new ContractReport(
                text(json, "title"),
                operations,
                Set.copyOf(texts(json, "operationsWithoutController")),
                Set.copyOf(texts(json, "controllersWithoutOperation")));
        for (JsonNode route : json.path("undocumentedRoutes")) {
            report.undocumented.add(
                    new UndocumentedRoutes.Route(
                            text(route, "method"),
                            text(route, "path"),
                            route.path("served").booleanValue()),
                    occurrences(route));
        }
        return report;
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

    private static OperationTally operation(JsonNode json) {
        List<String> responses = json.path("responses").properties().stream()
                .map(Map.Entry::getKey)
                .toList();
        OperationTally operation = new OperationTally(new OperationTally.Declared(
                text(json, "id"), text(json, "method"), text(json, "path"), texts(json, "basePaths"), responses));
        operation.counters().forEach((name, counter) -> counter.add(count(json, name)));
        operation.responses.forEach((key, counter) -> counter.add(count(json.get("responses"), key)));
        json.path("unchecked")
                .fieldNames()
                .forEachRemaining(reason -> operation.addUnchecked(reason, count(json.get("unchecked"), reason)));
        for (JsonNode group : json.path("violations")) {
            ViolationGroups.Rule rule =
                    new ViolationGroups.Rule(text(group, "direction"), text(group, "keyword"), text(group, "specRef"));
            operation.violations.add(new ViolationGroups.Group(
                    rule, text(group, "location"), text(group, "message"), occurrences(group)));
        }
        return operation;
    }

    private static Occurrences occurrences(JsonNode json) {
        try {
            return Occurrences.of(
                    count(json, "count"), Instant.parse(text(json, "first")), Instant.parse(text(json, "last")));
        } catch (DateTimeException | ArithmeticException e) {
            throw damaged("first\" and \"last", "a time such as 2024-05-31T09:30:00Z");
        }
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
