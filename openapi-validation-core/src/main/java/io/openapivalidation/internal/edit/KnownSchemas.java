package io.openapivalidation.internal.edit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.body.Content;
import io.openapivalidation.internal.body.DeclaredResponse;
import io.openapivalidation.internal.body.Media;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.lazy.Lazy;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.parameter.Parameter;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SourceFile;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what the document already has for something that an operation lacks, since reuse beats a guessed schema. */
final class KnownSchemas {
    private final Draft draft;
    private final Lazy<List<Media>> ofErrors;

    KnownSchemas(Draft draft) {
        this.draft = draft;
        this.ofErrors = new Lazy<>(() -> distinctNamed(jsonOf(responses(draft.contract().endpoints().stream(), true))));
    }

    /** Returns the operation's own schema for success or for errors, or else a named one from related operations. */
    Optional<Media> forResponse(@Nullable Endpoint endpoint, String path, int status, Sketch sketch) {
        boolean error = status >= 400;
        return best(
                        jsonOf(responses(Stream.ofNullable(endpoint), error)).toList(),
                        sketch,
                        error ? SchemaFit::isConvincing : KnownSchemas::isMeant)
                .or(() -> best(error ? ofErrors.get() : ofNeighbours(path), sketch, SchemaFit::isConvincing));
    }

    private static boolean isMeant(SchemaFit fit) {
        return fit.agreeing() > 0 && fit.isAlike();
    }

    /** Returns the entry that a body of another JSON type was checked against, if it describes such bodies. */
    static Optional<Media> borrowed(Content content, String mediaType, Sketch sketch) {
        return Optional.ofNullable(content.chooseOrBorrow(mediaType))
                .map(Content.Choice::media)
                .filter(media -> media.schema() != null && fit(media, sketch).isAlike());
    }

    /** Returns the reference that other operations use for this status, if its response allows such a body. */
    Optional<JsonNode> sharedResponse(int status, String mediaType, Sketch sketch, SourceFile from) {
        for (Endpoint endpoint : status >= 400 ? draft.contract().endpoints() : List.<Endpoint>of()) {
            Node entry = endpoint.node().get("responses").get(Integer.toString(status));
            DeclaredResponse response = endpoint.responses().find(status);
            if (entry.has("$ref")
                    && entry.file().equals(from)
                    && response != null
                    && allows(response, mediaType, sketch)) {
                return Optional.of(Draft.object().set("$ref", entry.json().get("$ref")));
            }
        }
        return Optional.empty();
    }

    /** Returns the one reusable query parameter of this name, if it is optional and allows any value of the type that came. */
    Optional<Node> sharedQueryParameter(String name, Sketch sketch) {
        List<Node> named =
                draft.files().root().at(draft.isSwagger() ? "/parameters" : "/components/parameters").members().stream()
                        .filter(parameter -> parameter.text("in", "").equals("query")
                                && parameter.text("name", "").equals(name))
                        .toList();
        return named.stream()
                .filter(parameter -> {
                    Node schema = draft.isSwagger() ? parameter : parameter.get("schema");
                    return named.size() == 1
                            && !parameter.isTrue("required")
                            && !schema.has("enum")
                            && sketch.types().stream()
                                    .allMatch(type -> type.keyword().equals(schema.text("type", "")));
                })
                .findFirst();
    }

    private static boolean allows(DeclaredResponse response, String mediaType, Sketch sketch) {
        if (response.headers().stream().anyMatch(Parameter::isRequired)) {
            return false;
        }
        Content.Choice choice = response.content().choose(mediaType);
        return mediaType.isEmpty()
                ? response.content().media().isEmpty()
                : choice != null
                        && choice.media().schema() != null
                        && fit(choice.media(), sketch).isConvincing();
    }

    /** Returns a copy of a schema that only names another, and a reference to any other, so that it is written once. */
    static JsonNode reuse(Media media, SourceFile from) {
        Node schema = media.node().get("schema");
        boolean small = isNamed(schema) || Members.values(schema.json()).noneMatch(JsonNode::isContainerNode);
        return small && schema.file().equals(from) ? schema.json().deepCopy() : Places.reference(schema, from);
    }

    private List<Media> ofNeighbours(String path) {
        return distinctNamed(jsonOf(responses(neighbours(path), false)));
    }

    WriteOnlyProperties writeOnlyNear(String path) {
        return WriteOnlyProperties.reachedFrom(
                neighbours(path).map(Endpoint::node).toList(), draft);
    }

    /** Returns the operations on a collection and on its items. */
    private Stream<Endpoint> neighbours(String path) {
        String parent = path.replaceFirst("/\\{[^/]*$", "");
        return draft.contract().endpoints().stream()
                .filter(other -> other.path().replaceFirst("/\\{[^/]*$", "").equals(parent));
    }

    private static Stream<DeclaredResponse> responses(Stream<Endpoint> endpoints, boolean errors) {
        return endpoints
                .flatMap(endpoint -> endpoint.responses().all().stream())
                .filter(response -> errors == (response.key().charAt(0) >= '4'));
    }

    private static Stream<Media> jsonOf(Stream<DeclaredResponse> responses) {
        return responses
                .flatMap(response -> response.content().media().stream())
                .filter(media -> media.schema() != null
                        && (media.range().isJson() || media.range().isRange()));
    }

    private static List<Media> distinctNamed(Stream<Media> all) {
        Map<JsonNode, Media> bySchema = new LinkedHashMap<>();
        all.filter(media -> isNamed(media.node().get("schema")))
                .forEach(
                        media -> bySchema.putIfAbsent(media.node().get("schema").json(), media));
        return List.copyOf(bySchema.values());
    }

    private static boolean isNamed(Node schema) {
        return schema.has("$ref") || schema.get("items").has("$ref");
    }

    private static Optional<Media> best(List<Media> candidates, Sketch sketch, Predicate<SchemaFit> enough) {
        return candidates.stream()
                .filter(media -> enough.test(fit(media, sketch)))
                .max(Comparator.comparingInt(media -> fit(media, sketch).score()));
    }

    private static SchemaFit fit(Media media, Sketch sketch) {
        return SchemaFit.of(requireNonNull(media.schema()).schema(), sketch);
    }
}
