package io.openapivalidation.internal.edit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.body.Content;
import io.openapivalidation.internal.body.DeclaredResponse;
import io.openapivalidation.internal.body.Media;
import io.openapivalidation.internal.evidence.Mismatch;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.parameter.Location;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.Node;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Edits what an operation's messages may carry: statuses, bodies, media types and query parameters. */
final class MessageEdits {
    private static final EditOutcome NO_MEDIA_TYPE = new EditOutcome.Declined(
            "No media type is known for the body: its sender should name one in Content-Type.");

    private final Draft draft;
    private final KnownSchemas known;

    MessageEdits(Draft draft, KnownSchemas known) {
        this.draft = draft;
        this.known = known;
    }

    EditOutcome addStatus(Need need) {
        int status = need.facts().status();
        if (status < 100 || status > 599) {
            return new EditOutcome.Declined("The status is none that a document can declare.");
        }
        if (need.endpoint().responses().find(status) != null) {
            return EditOutcome.SETTLED;
        }
        String type = need.facts().mediaType();
        return change(
                need,
                operation -> operation.addResponse(status, type, need.sketch()),
                "Add the response " + status + (type.isEmpty() ? "" : " as " + type) + " to ");
    }

    EditOutcome addQueryParameter(Need need) {
        String name = need.facts().name();
        boolean declared = need.endpoint().parameters().in(Location.QUERY).stream()
                .anyMatch(parameter -> parameter.name().equals(name));
        return declared
                ? EditOutcome.SETTLED
                : change(
                        need,
                        operation -> operation.addQueryParameter(name, need.sketch()),
                        "Add the optional query parameter " + SafeText.name(name) + " to ");
    }

    EditOutcome addBody(Need need) {
        String type = need.facts().mediaType();
        if (type.isEmpty()) {
            return NO_MEDIA_TYPE;
        }
        if (need.inResponses()) {
            return editResponse(
                    need,
                    false,
                    (operation, response) ->
                            operation.addContent(response, need.facts().status(), type, need.sketch()),
                    "Add a body of type " + type + " to the response "
                            + need.facts().status() + " of ");
        }
        if (!need.endpoint().requestBody().content().media().isEmpty()) {
            return EditOutcome.SETTLED;
        }
        if (Set.of("GET", "HEAD").contains(need.endpoint().method())) {
            return new EditOutcome.Declined(
                    "Proxies and client generators drop the body of a GET: the client should leave it out.");
        }
        return change(
                need,
                operation -> operation.addRequestBody(type, need.sketch()),
                "Add an optional request body of type " + type + " to ");
    }

    EditOutcome allowNoBody(Need need) {
        if (!need.inResponses()) {
            return draft.edit(
                    need.rule(),
                    body -> makeOptional(
                            body, need.rule(), "the request body of " + Places.operation(need.endpoint())));
        }
        EditOutcome outcome = editResponse(
                need,
                true,
                (operation, response) -> need.always() && removeContent(response),
                "Remove the body, which never came, from the response "
                        + need.facts().status() + " of ");
        if (outcome instanceof EditOutcome.Edited edit) {
            return EditOutcome.widened(need, edit.place(), edit.description(), "read that body");
        }
        DeclaredResponse declared =
                need.endpoint().responses().find(need.facts().status());
        return need.always() || declared == null || declared.content().media().isEmpty()
                ? outcome
                : new EditOutcome.Declined(
                        "Other responses under this status may have a body, and OpenAPI cannot make one optional: always send it, or use another status.");
    }

    private static boolean removeContent(ObjectNode response) {
        response.remove(List.of("content", "schema", "examples"));
        return true;
    }

    static EditOutcome makeOptional(ObjectNode part, Node place, String name) {
        if (!part.path("required").booleanValue()) {
            return EditOutcome.SETTLED;
        }
        part.put("required", false);
        return EditOutcome.edited(place.get("required"), "Make " + name + " optional.");
    }

    /** A response that other operations or statuses share stays as it is: this status gets a copy of its own. */
    private EditOutcome editResponse(
            Need need, boolean hasBody, BiPredicate<OperationDraft, ObjectNode> editor, String description) {
        int status = need.facts().status();
        DeclaredResponse declared = need.endpoint().responses().find(status);
        if (declared == null || declared.content().media().isEmpty() == hasBody) {
            return EditOutcome.SETTLED;
        }
        Node entry = need.endpoint().node().get("responses").get(Integer.toString(status));
        return draft.edit(requireNonNull(entry.parent()), responses -> {
            ObjectNode own = responses.get(entry.name()) instanceof ObjectNode written && !written.has("$ref")
                    ? written
                    : copyOf(declared, entry, status);
            if (!editor.test(operation(need), own)) {
                return EditOutcome.SETTLED;
            }
            Members.putSorted(responses, entry.name(), own);
            return EditOutcome.edited(entry, description + Places.operation(need.endpoint()) + ".");
        });
    }

    private static ObjectNode copyOf(DeclaredResponse declared, Node entry, int status) {
        boolean referencesHold = declared.node().file().equals(entry.file());
        ObjectNode copy = referencesHold && declared.node().json() instanceof ObjectNode shared
                ? shared.deepCopy()
                : OperationDraft.emptyResponse(status);
        return entry.exists() ? copy : copy.put("description", StatusPhrases.of(status));
    }

    /** Returns whether the new media type will get the schema that its bodies were checked against. */
    boolean keepsSchema(Need need) {
        return draft.isSwagger() || borrowed(need).isPresent();
    }

    private Optional<Media> borrowed(Need need) {
        return contentOf(need)
                .flatMap(content -> KnownSchemas.borrowed(content, need.facts().mediaType(), need.sketch()));
    }

    EditOutcome addMediaType(Need need) {
        String type = need.facts().mediaType();
        if (type.isEmpty()) {
            return NO_MEDIA_TYPE;
        }
        if (contentOf(need).filter(content -> content.choose(type) == null).isEmpty()) {
            return EditOutcome.SETTLED;
        }
        if (draft.isSwagger()) {
            String list = need.inResponses() ? "produces" : "consumes";
            return change(
                    need, operation -> operation.listMediaType(list, type), "Add " + type + " to " + list + " of ");
        }
        return draft.edit(need.rule(), content -> {
            if (content.has(type)) {
                return EditOutcome.SETTLED;
            }
            OperationDraft.addMediaType(
                    content,
                    type,
                    borrowed(need)
                            .map(media -> KnownSchemas.reuse(media, need.rule().file()))
                            .orElseGet(() -> ownSchema(need)));
            return EditOutcome.edited(need.rule(), "Add the media type " + type + " to " + ownerOfContent(need) + ".");
        });
    }

    private @Nullable JsonNode ownSchema(Need need) {
        int status = responseOf(need)
                        .filter(response -> response.key().charAt(0) >= '4')
                        .isPresent()
                ? 400
                : 200;
        return need.inResponses()
                ? new OperationDraft(
                                draft,
                                known,
                                Draft.object(),
                                need.rule().file(),
                                need.endpoint().path(),
                                need.endpoint())
                        .responseSchema(status, need.facts().mediaType(), need.sketch())
                : new SketchSchemas(draft.version()).ofBody(need.facts().mediaType(), need.sketch());
    }

    private static String ownerOfContent(Need need) {
        Node owner = requireNonNull(need.rule().parent());
        if (!owner.pointer().startsWith(need.endpoint().node().pointer() + "/")) {
            return Places.name(owner, need.endpoint());
        }
        return (need.inResponses() ? "the response " + SafeText.name(owner.name()) : "the request body") + " of "
                + Places.operation(need.endpoint());
    }

    private static Optional<Content> contentOf(Need need) {
        return need.inResponses()
                ? responseOf(need).map(DeclaredResponse::content)
                : Optional.of(need.endpoint().requestBody().content());
    }

    private static Optional<DeclaredResponse> responseOf(Need need) {
        return need.endpoint().responses().all().stream()
                .filter(response -> response.node().equals(need.rule())
                        || response.node().equals(need.rule().parent()))
                .findFirst();
    }

    private EditOutcome change(Need need, Predicate<OperationDraft> editor, String description) {
        Node place = need.endpoint().node();
        return draft.edit(
                place,
                json -> editor.test(operation(need))
                        ? EditOutcome.edited(
                                need.facts().mismatch() == Mismatch.STATUS ? place.get("responses") : place,
                                description + Places.operation(need.endpoint()) + ".")
                        : EditOutcome.SETTLED);
    }

    private OperationDraft operation(Need need) {
        Endpoint endpoint = need.endpoint();
        return new OperationDraft(
                draft,
                known,
                (ObjectNode) draft.at(endpoint.node()),
                endpoint.node().file(),
                endpoint.path(),
                endpoint);
    }
}
