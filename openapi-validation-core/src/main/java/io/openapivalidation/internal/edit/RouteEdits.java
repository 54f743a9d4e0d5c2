package io.openapivalidation.internal.edit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.routing.PathTemplate;
import io.openapivalidation.internal.routing.Router;
import io.openapivalidation.internal.tally.Origin;
import io.openapivalidation.internal.tally.ViolationGroup;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds an operation for a route that the application serves. */
final class RouteEdits {
    private static final Pattern STATIC_FILE =
            Pattern.compile("(?i).*\\.(html?|css|m?js|map|ico|png|jpe?g|gif|svg|webp|woff2?|ttf)");

    private final Draft draft;
    private final KnownSchemas known;

    RouteEdits(Draft draft, KnownSchemas known) {
        this.draft = draft;
        this.known = known;
    }

    /** Takes the paths of all the calls, which have one template, and what those carried. */
    EditOutcome add(String method, List<NewPath> calls, List<ViolationGroup> messages) {
        String template = calls.get(0).template();
        String field = method.toLowerCase(Locale.ROOT);
        Node paths = draft.files().root().get("paths");
        Optional<Endpoint> declared = draft.contract().endpoints().stream()
                .filter(endpoint ->
                        endpoint.path().equals(template) && endpoint.method().equals(method))
                .findFirst();
        if (declared.isPresent()) {
            return serveWithTheRest(declared.get());
        }
        String objection = calls.get(0).hasLostItsName()
                ? "A report keeps too little of this path: add it by hand, or record it in a HAR file."
                : objection(field, template, paths, messages);
        if (objection != null) {
            return new EditOutcome.Declined(objection);
        }
        Node item = draft.contract().document().follow(paths.get(template));
        ObjectNode all =
                Members.objectIn((ObjectNode) draft.at(draft.files().root()), "paths", "components", "definitions");
        if (!all.path(template).isObject()) {
            Members.putAfter(all, template, Draft.object(), nearest(template, Members.names(all)));
        }
        return draft.edit(item, pathItem -> {
            ObjectNode json = Draft.object();
            Members.put(pathItem, field, json);
            OperationDraft operation = new OperationDraft(draft, known, json, item.file(), template, null);
            calls.get(0).values().keySet().forEach(variable -> declare(variable, calls, item, operation));
            merged(messages).forEach((facts, sketch) -> describe(facts, sketch, operation));
            boolean masked = !calls.get(0).doubtfulVariables().isEmpty();
            return new EditOutcome.Edited(
                    item,
                    "Add the operation " + method + " " + SafeText.of(template, 200) + ".",
                    "Check that it is meant to be public, and give it an operationId."
                            + (masked ? " A report masks path segments, so a variable here may be a fixed word." : ""));
        });
    }

    /** The operation is declared, so only servers of its own can have kept the calls from it. */
    private EditOutcome serveWithTheRest(Endpoint endpoint) {
        if (!Collections.disjoint(endpoint.basePaths(), NewPath.basesOfNewPaths(draft.contract()))) {
            return EditOutcome.SETTLED;
        }
        Node owner = endpoint.node().has("servers")
                ? endpoint.node()
                : requireNonNull(endpoint.node().parent());
        JsonNode first = draft.files().root().at("/servers/0").json();
        JsonNode server = first.isObject() ? first.deepCopy() : Draft.object().put("url", "/");
        return draft.edit(owner, json -> {
            ArrayNode servers = Members.arrayIn(json, "servers");
            if (Members.values(servers).anyMatch(server::equals)) {
                return EditOutcome.SETTLED;
            }
            servers.add(server);
            return EditOutcome.edited(
                    owner.get("servers"),
                    "Add the document's server to those of " + Places.operation(endpoint)
                            + ", since it is served there.");
        });
    }

    private @Nullable String objection(String field, String template, Node paths, List<ViolationGroup> messages) {
        if (messages.stream().noneMatch(group -> group.key().origin() == Origin.RESPONSE)) {
            return "No call of it is known to have succeeded.";
        }
        boolean tooNew = (field.equals("query") && draft.version() != SpecVersion.V3_2)
                || (field.equals("trace") && draft.isSwagger());
        if (tooNew || !Endpoint.METHOD_FIELDS.contains(field)) {
            return "The document's version has no field for this method.";
        }
        if (!paths.has(template) && template.contains("//")) {
            return "Its path has two slashes in a row, which is most likely a mistake in the client's base URL.";
        }
        if (!paths.has(template) && paths.has(Router.withOtherEnding(template))) {
            return "It differs from a declared path only by a slash at its end: turn on ignore-trailing-slash.";
        }
        if (!paths.has(template)
                && Members.names(draft.at(paths)).stream()
                        .anyMatch(other -> !other.equals(template)
                                && PathTemplate.shapeOf(other).equals(PathTemplate.shapeOf(template)))) {
            return "Another path has the same shape, and the two could not be told apart.";
        }
        return STATIC_FILE.matcher(template).matches() ? "It looks like a static file, and no part of the API." : null;
    }

    /** Returns the last of the paths that have most in common with this one. */
    private static @Nullable String nearest(String template, List<String> paths) {
        Comparator<String> byCommonStart =
                Comparator.comparingInt(path -> Arrays.mismatch(path.toCharArray(), template.toCharArray()));
        return paths.stream()
                .reduce((best, next) -> byCommonStart.compare(next, best) >= 0 ? next : best)
                .orElse(null);
    }

    private void declare(String variable, List<NewPath> calls, Node item, OperationDraft operation) {
        if (entryFor(variable, Stream.of(item)).isPresent()) {
            return;
        }
        Stream<Node> owners = Stream.ofNullable(calls.get(0).neighbours().get(variable))
                .flatMap(neighbour -> Stream.of(
                        neighbour.node(), requireNonNull(neighbour.node().parent())));
        entryFor(variable, owners)
                .filter(entry -> entry.file().equals(item.file()))
                .ifPresentOrElse(
                        entry -> operation.addParameter(entry.json().deepCopy()),
                        () -> operation.addPathParameter(
                                variable,
                                calls.stream()
                                        .map(call -> Sketch.ofTexts(
                                                List.of(call.values().getOrDefault(variable, ""))))
                                        .reduce(Sketch.NONE, Sketch::plus)));
    }

    private Optional<Node> entryFor(String variable, Stream<Node> owners) {
        return owners.flatMap(owner -> owner.get("parameters").elements().stream())
                .filter(entry -> {
                    Node parameter = draft.contract().document().follow(entry);
                    return parameter.text("in", "").equals("path")
                            && parameter.text("name", "").equals(variable);
                })
                .findFirst();
    }

    private static Map<Facts, Sketch> merged(List<ViolationGroup> messages) {
        Map<Facts, Sketch> merged = new LinkedHashMap<>();
        messages.stream()
                .filter(group -> group.key().origin().isEvidence() && !Editor.isMasked(group.facts()))
                .forEach(group -> merged.merge(group.facts(), group.sketch(), Sketch::plus));
        return merged;
    }

    private static void describe(Facts facts, Sketch sketch, OperationDraft operation) {
        switch (facts.mismatch()) {
            case UNDECLARED_PARAMETER -> operation.addQueryParameter(facts.name(), sketch);
            case UNDECLARED_BODY -> operation.addRequestBody(facts.mediaType(), sketch);
            default -> operation.addResponse(facts.status(), facts.mediaType(), sketch);
        }
    }
}
