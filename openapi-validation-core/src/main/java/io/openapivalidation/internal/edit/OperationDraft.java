package io.openapivalidation.internal.edit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SourceFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One Operation Object, old or new, and what can be added to it. Swagger 2.0 and OpenAPI 3 spell each part differently. */
final class OperationDraft {
    private final Draft draft;
    private final KnownSchemas known;
    private final SketchSchemas sketches;
    private final ObjectNode json;
    private final SourceFile file;
    private final String path;
    private final @Nullable Endpoint endpoint;

    /** Takes null for the endpoint of an operation that is new. */
    OperationDraft(
            Draft draft,
            KnownSchemas known,
            ObjectNode json,
            SourceFile file,
            String path,
            @Nullable Endpoint endpoint) {
        this.draft = draft;
        this.known = known;
        this.sketches = new SketchSchemas(draft.version());
        this.json = json;
        this.file = file;
        this.path = path;
        this.endpoint = endpoint;
    }

    /** Each method returns whether it changed anything. An empty media type stands for no body. */
    boolean addResponse(int status, String mediaType, Sketch sketch) {
        ObjectNode responses = Members.objectIn(json, "responses");
        String key = Integer.toString(status);
        if (responses.has(key)) {
            return !responses.get(key).has("$ref")
                    && responses.get(key) instanceof ObjectNode response
                    && addContent(response, status, mediaType, sketch);
        }
        Optional<JsonNode> shared = known.sharedResponse(status, mediaType, sketch, file);
        ObjectNode own = emptyResponse(status);
        Members.putSorted(responses, key, shared.orElse(own));
        if (shared.isEmpty()) {
            addContent(own, status, mediaType, sketch);
        } else if (draft.isSwagger() && !mediaType.isEmpty()) {
            listMediaType("produces", mediaType);
        }
        return true;
    }

    static ObjectNode emptyResponse(int status) {
        return Draft.object().put("description", StatusPhrases.of(status));
    }

    boolean addContent(ObjectNode response, int status, String mediaType, Sketch sketch) {
        if (mediaType.isEmpty() || response.path("content").has(mediaType) || response.has("schema")) {
            return false;
        }
        JsonNode schema = responseSchema(status, mediaType, sketch);
        if (draft.isSwagger()) {
            Members.put(response, "schema", requireNonNull(schema));
            listMediaType("produces", mediaType);
        } else {
            addMediaType(Members.objectIn(response, "content"), mediaType, schema);
        }
        return true;
    }

    @Nullable
    JsonNode responseSchema(int status, String mediaType, Sketch sketch) {
        return known.forResponse(endpoint, path, status, sketch)
                .map(media -> KnownSchemas.reuse(media, file))
                .orElseGet(() -> newResponseSchema(status, mediaType, sketch));
    }

    /** An error's body often has a field's name as the key of its complaint, which is no leak. */
    private @Nullable ObjectNode newResponseSchema(int status, String mediaType, Sketch sketch) {
        ObjectNode schema = sketches.ofBody(mediaType, sketch);
        if (schema != null && status < 400) {
            known.writeOnlyNear(path).markIn(schema);
        }
        return schema;
    }

    static void addMediaType(ObjectNode content, String mediaType, @Nullable JsonNode schema) {
        ObjectNode entry = content.putObject(mediaType);
        if (schema != null) {
            entry.set("schema", schema);
        }
    }

    /** Adds to Swagger 2.0's {@code produces} or {@code consumes}. An operation's list replaces the document's. */
    boolean listMediaType(String list, String mediaType) {
        JsonNode listed =
                json.has(list) ? json.get(list) : draft.files().root().json().path(list);
        List<String> types =
                new ArrayList<>(Members.values(listed).map(JsonNode::asText).toList());
        if (types.isEmpty()) {
            types.add(list.equals("consumes") ? "application/json" : mediaType);
        }
        if (types.contains(mediaType)) {
            return false;
        }
        types.add(mediaType);
        ArrayNode own = Members.arrayIn(json, list, "parameters", "responses").removeAll();
        types.forEach(own::add);
        return true;
    }

    boolean addRequestBody(String mediaType, Sketch sketch) {
        ObjectNode schema = sketches.ofBody(mediaType, sketch);
        if (!draft.isSwagger()) {
            ObjectNode content = Members.objectIn(Members.objectIn(json, "requestBody", "responses"), "content");
            boolean isNew = !content.has(mediaType);
            if (isNew) {
                addMediaType(content, mediaType, schema);
            }
            return isNew;
        }
        boolean isNew = !hasParameter("body", "body");
        if (isNew) {
            addParameter("body", "body").set("schema", schema);
        }
        return listMediaType("consumes", mediaType) || isNew;
    }

    boolean addQueryParameter(String name, Sketch sketch) {
        Optional<Node> shared = known.sharedQueryParameter(name, sketch);
        ObjectNode reference =
                shared.map(parameter -> Places.reference(parameter, file)).orElse(null);
        if (hasParameter(name, "query")
                || Members.values(json.path("parameters")).anyMatch(entry -> entry.equals(reference))) {
            return false;
        }
        if (reference != null) {
            addParameter(reference);
        } else {
            describe(addParameter(name, "query"), sketch);
        }
        return true;
    }

    void addPathParameter(String name, Sketch sketch) {
        describe(addParameter(name, "path").put("required", true), sketch);
    }

    void addParameter(JsonNode parameter) {
        Members.arrayIn(json, "parameters", "requestBody", "responses").add(parameter);
    }

    private ObjectNode addParameter(String name, String in) {
        ObjectNode parameter = Draft.object().put("name", name).put("in", in);
        addParameter(parameter);
        return parameter;
    }

    private boolean hasParameter(String name, String in) {
        return Members.values(json.path("parameters"))
                .anyMatch(parameter -> parameter.path("name").asText().equals(name)
                        && parameter.path("in").asText().equals(in));
    }

    /** Any text is a string, so values of several types are strings; and one value is a list of one. */
    private void describe(ObjectNode parameter, Sketch sketch) {
        Set<JsonType> types = new HashSet<>(sketch.types());
        boolean repeated = types.remove(JsonType.ARRAY);
        types.addAll(requireNonNullElse(sketch.items(), Sketch.NONE).types());
        ObjectNode each = Draft.object()
                .put("type", types.size() == 1 ? types.iterator().next().keyword() : "string");
        ObjectNode schema = repeated ? Draft.object().put("type", "array").set("items", each) : each;
        if (!draft.isSwagger()) {
            parameter.set("schema", schema);
        } else {
            parameter.setAll(repeated ? schema.put("collectionFormat", "multi") : schema);
        }
    }
}
