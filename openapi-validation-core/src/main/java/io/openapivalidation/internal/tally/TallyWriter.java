package io.openapivalidation.internal.tally;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.json.JsonType;
import java.util.List;
import java.util.Set;

/** Writes the stored form of a {@link Tally}. A change of that form needs a new version, and {@link TallyReader} must read both. */
public final class TallyWriter {
    static final int VERSION = 2;

    private final Tally tally;
    private final int minExchanges;

    private TallyWriter(Tally tally, int minExchanges) {
        this.tally = tally;
        this.minExchanges = minExchanges;
    }

    public static String write(Tally live, int minExchanges) {
        // Counts that change while they are written would contradict each other.
        return new TallyWriter(Tally.merge(List.of(live)), minExchanges).json().toPrettyString();
    }

    private ObjectNode json() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("title", tally.title())
                .put("minExchanges", minExchanges)
                .put("errorResponsesEnforced", tally.setup().errorResponsesEnforced());
        ArrayNode causes = json.putArray("causes");
        Cause.allIn(tally).forEach(cause -> write(cause, causes.addObject()));
        ArrayNode operations = json.putArray("operations");
        tally.operations().forEach(operation -> write(operation, operations.addObject()));
        ArrayNode routes = json.putArray("undocumentedRoutes");
        tally.routes().forEach(route -> write(route, routes.addObject()));
        tally.setup().operationsWithoutController().forEach(json.putArray("operationsWithoutController")::add);
        tally.setup().controllersWithoutOperation().forEach(json.putArray("controllersWithoutOperation")::add);
        return json;
    }

    private void write(Cause cause, ObjectNode json) {
        json.put("message", cause.message())
                .put("origin", cause.key().origin().name())
                .put("drift", cause.key().origin().isDrift())
                .put("count", cause.exchanges());
        writeLine(cause.places().get(0), json);
        ArrayNode operations = json.putArray("operations");
        cause.operations().forEach(operation -> operations.add(operation.declared.id()));
    }

    private void write(OperationTally operation, ObjectNode json) {
        json.put("id", operation.declared.id())
                .put("method", operation.declared.method())
                .put("path", operation.declared.path());
        operation.declared.basePaths().forEach(json.putArray("basePaths")::add);
        Set<Blocker> blockers = tally.blockers(operation, minExchanges);
        json.put("ready", blockers.isEmpty());
        blockers.stream().map(Blocker::name).forEach(json.putArray("blockedBy")::add);
        operation.counters().forEach((name, count) -> json.put(name, count.sum()));
        operation.unchecked().forEach(json.putObject("unchecked")::put);
        operation.responses().forEach(json.putObject("responses")::put);
        ArrayNode violations = json.putArray("violations");
        ArrayNode properties = json.putArray("undeclaredProperties");
        operation.groups().forEach(group -> write(group, (group.isViolation() ? violations : properties).addObject()));
    }

    private void write(RouteTally route, ObjectNode json) {
        json.put("method", route.key().method())
                .put("path", route.key().path())
                .put("served", route.key().served());
        write(route.occurrences, json);
        route.groups()
                .forEach(
                        group -> write(group, json.withArrayProperty("messages").addObject()));
    }

    private void write(ViolationGroup group, ObjectNode json) {
        ViolationGroup.Key key = group.key();
        json.put("direction", key.origin().isRequest() ? "request" : "response")
                .put("keyword", key.keyword())
                .put("location", key.location())
                .put("specRef", key.specRef())
                .put("message", group.message());
        write(group.occurrences, json);
        putUnlessZero(json, "repeats", group.repeats.sum());
        writeLine(group.cause().placeOf(group), json);
        Facts facts = key.facts();
        json.put("origin", key.origin().name()).put("mismatch", facts.mismatch().name());
        putUnlessEmpty(json, "site", facts.site());
        putUnlessEmpty(json, "name", facts.name());
        putUnlessEmpty(json, "type", facts.type());
        putUnlessZero(json, "status", facts.status());
        putUnlessEmpty(json, "mediaType", facts.mediaType());
        if (!group.sketch().isEmpty()) {
            write(group.sketch(), json.putObject("sketch"));
        }
    }

    private void writeLine(String specRef, ObjectNode json) {
        tally.lineOf(specRef).ifPresent(place -> json.put("file", place.file()).put("line", place.line()));
    }

    private static void write(Sketch sketch, ObjectNode json) {
        sketch.types().stream().sorted().map(JsonType::keyword).forEach(json.putArray("types")::add);
        sketch.properties()
                .forEach((name, property) ->
                        write(property, json.withObjectProperty("properties").putObject(name)));
        if (sketch.items() != null) {
            write(sketch.items(), json.putObject("items"));
        }
    }

    private static void write(Occurrences occurrences, ObjectNode json) {
        json.put("count", occurrences.count())
                .put("first", occurrences.first().toString())
                .put("last", occurrences.last().toString());
    }

    private static void putUnlessEmpty(ObjectNode json, String name, String text) {
        if (!text.isEmpty()) {
            json.put(name, text);
        }
    }

    private static void putUnlessZero(ObjectNode json, String name, long number) {
        if (number != 0) {
            json.put(name, number);
        }
    }
}
