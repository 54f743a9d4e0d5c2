package io.openapivalidation.document;

import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.context.Options;
import io.openapivalidation.internal.operation.Contract;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes a Markdown catalogue of a document's operations and webhooks. Immutable and thread-safe. */
public final class EndpointCatalog {
    private final boolean byTag;
    private final boolean despiteErrors;

    private EndpointCatalog(boolean byTag, boolean despiteErrors) {
        this.byTag = byTag;
        this.despiteErrors = despiteErrors;
    }

    /** Returns a catalogue with a section for each path. */
    public static EndpointCatalog byPath() {
        return new EndpointCatalog(false, false);
    }

    /** Returns a catalogue with a section for each tag. An operation with several is listed under each. */
    public static EndpointCatalog byTag() {
        return new EndpointCatalog(true, false);
    }

    /** Returns a copy that goes on when the document has errors, and leaves out what they spoil. By default it refuses. */
    public EndpointCatalog despiteErrors() {
        return new EndpointCatalog(byTag, true);
    }

    /** Returns the Markdown, with the issues that {@link DocumentValidator} finds. */
    public Result<String> write(OpenApiDocument document) {
        Result<OpenApiDocument> checked = DocumentValidator.validate(document);
        if (checked.value().isEmpty() && !despiteErrors) {
            return new Result<>(Optional.empty(), checked.issues());
        }
        Contract contract = new Contract(new DocumentContext(Schemas.of(document.files()), Options.DEFAULTS));
        Node root = document.files().root();
        Markdown page = new Markdown();
        page.heading(
                1,
                root.get("info").text("title", "API") + " " + root.get("info").text("version", ""));
        page.description(root.get("info").text("description", ""));
        sections(contract, root).forEach((name, endpoints) -> {
            page.heading(2, name);
            endpoints.forEach(endpoint -> new CatalogEntry(endpoint, contract.document(), page).write());
        });
        return new Result<>(Optional.of(page.toString()), checked.issues());
    }

    private Map<String, List<Endpoint>> sections(Contract contract, Node root) {
        Map<String, List<Endpoint>> sections = new LinkedHashMap<>();
        root.get("tags").elements().forEach(tag -> sections.put(tag.text("name", ""), new ArrayList<>()));
        for (Endpoint endpoint : contract.endpoints()) {
            List<String> tags = endpoint.node().get("tags").elements().stream()
                    .map(tag -> tag.json().asText())
                    .toList();
            for (String name : !byTag ? List.of(endpoint.path()) : tags.isEmpty() ? List.of("Untagged") : tags) {
                sections.computeIfAbsent(name, key -> new ArrayList<>()).add(endpoint);
            }
        }
        sections.computeIfAbsent("Webhooks", key -> new ArrayList<>()).addAll(contract.webhooks());
        sections.values().removeIf(List::isEmpty);
        return sections;
    }
}
