package io.openapivalidation.internal.body;

import io.openapivalidation.http.Request;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Mismatch;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.parameter.Form;
import io.openapivalidation.internal.schema.CompiledSchema;
import io.openapivalidation.internal.schema.model.Direction;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.Violation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What an operation says about its request's body. Thread-safe. */
public final class RequestBody {
    private static final List<String> FORM_TYPES = List.of("application/x-www-form-urlencoded", "multipart/form-data");

    private final Node node;
    private final boolean required;
    private final boolean unreadable;
    private final Content content;
    private final DocumentContext document;

    private RequestBody(Node node, boolean required, List<Media> media, DocumentContext document) {
        this.node = node;
        this.unreadable = DocumentContext.isUnreadable(node);
        this.required = required;
        this.content = new Content(media, Side.REQUEST, node.has("content") ? node.get("content") : node, document);
        this.document = document;
    }

    public static RequestBody of(Node operation, Collection<Node> parameters, DocumentContext document) {
        if (document.version() == SpecVersion.V2_0) {
            return ofParameters(operation, parameters, document);
        }
        Node body = DocumentContext.isUnreadable(operation) ? operation : document.follow(operation.get("requestBody"));
        List<Media> media = Media.allOf(body.get("content"), Side.REQUEST, document);
        // OpenAPI 3.0 has consumers ignore a body where HTTP gives it no meaning.
        boolean meaningless =
                document.version() == SpecVersion.V3_0 && Set.of("get", "head").contains(operation.name());
        boolean required = body.isTrue("required") && !meaningless && !media.isEmpty();
        return new RequestBody(body.exists() ? body : operation, required, media, document);
    }

    private static RequestBody ofParameters(Node operation, Collection<Node> parameters, DocumentContext document) {
        List<String> consumes = swaggerTypes(operation, "consumes", document);
        Map<String, Node> fields = new LinkedHashMap<>();
        for (Node parameter : parameters) {
            if (parameter.text("in", "").equals("body")) {
                CompiledSchema schema = document.schema(parameter.get("schema"), Direction.REQUEST);
                List<Media> media = Media.allOf(
                        consumes.isEmpty() ? List.of("application/json") : consumes,
                        parameter,
                        schema,
                        Map.of(),
                        document);
                return new RequestBody(parameter, parameter.isTrue("required"), media, document);
            }
            if (parameter.text("in", "").equals("formData")) {
                fields.put(parameter.text("name", ""), parameter);
            }
        }
        // A parameter that cannot be read may be the body.
        Node place = parameters.stream()
                .filter(DocumentContext::isUnreadable)
                .findFirst()
                .orElse(operation);
        return fields.isEmpty()
                ? new RequestBody(place, false, List.of(), document)
                : ofFields(operation, fields, consumes, document);
    }

    private static RequestBody ofFields(
            Node operation, Map<String, Node> fields, List<String> consumes, DocumentContext document) {
        Map<String, Form.Encoding> encodings = new LinkedHashMap<>();
        fields.forEach((name, field) -> encodings.put(name, Form.Encoding.ofFormData(field, document)));
        List<String> required = fields.values().stream()
                .filter(field -> field.isTrue("required"))
                .map(field -> field.text("name", ""))
                .toList();
        List<String> types = new ArrayList<>(consumes);
        if (consumes.stream()
                .map(MediaType::parse)
                .noneMatch(type -> type != null && (type.isForm() || type.isMultipart()))) {
            types.addAll(FORM_TYPES);
        }
        CompiledSchema schema = document.objectOf(operation.get("parameters"), fields, required);
        return new RequestBody(
                operation, !required.isEmpty(), Media.allOf(types, operation, schema, encodings, document), document);
    }

    /** Returns Swagger 2.0's {@code consumes} or {@code produces}; an operation's list replaces the document's. */
    static List<String> swaggerTypes(Node operation, String key, DocumentContext document) {
        Node owner = operation.has(key) ? operation : document.root();
        return owner.get(key).elements().stream()
                .map(type -> type.json().asText())
                .toList();
    }

    public Content content() {
        return content;
    }

    public void check(Request request, Findings findings) {
        if (unreadable) {
            findings.unchecked(UncheckedReason.DOCUMENT_FLAW);
        } else if (request.body().isEmpty()) {
            if (required) {
                findings.add(
                        violation("required", "is required; send it as " + content.describe()),
                        Facts.of(Mismatch.MISSING_BODY),
                        Sketch.NONE);
            }
        } else if (content.media().isEmpty()) {
            UndeclaredBody.report(
                    violation("requestBody", "must be left out, since this operation takes none"),
                    Facts.of(Mismatch.UNDECLARED_BODY),
                    request.headers(),
                    request.body(),
                    document,
                    findings);
        } else {
            content.check(request.headers(), request.body(), findings);
        }
    }

    private Violation violation(String keyword, String demand) {
        return Side.REQUEST.body().violation(keyword, demand, document.specRef(node));
    }
}
