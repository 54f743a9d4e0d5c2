package io.openapivalidation.internal.context;

import io.openapivalidation.internal.schema.CompiledSchema;
import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.schema.model.Direction;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A document while its operations are read. It gathers the schemas that they use, and the flaws that they have. */
public final class DocumentContext {
    private final Schemas schemas;
    private final SpecVersion version;
    private final Options options;
    private final List<Node> usedSchemas = new ArrayList<>();
    private final Set<Flaw> errors = new LinkedHashSet<>();
    private final Set<Flaw> warnings = new LinkedHashSet<>();

    public DocumentContext(Schemas schemas, Options options) {
        this.schemas = schemas;
        this.version = SpecVersion.of(schemas.files().root());
        this.options = options;
    }

    public Node root() {
        return schemas.files().root();
    }

    public SpecVersion version() {
        return version;
    }

    public Options options() {
        return options;
    }

    public Schemas schemas() {
        return schemas;
    }

    public Node follow(Node node) {
        return schemas.files().follow(node);
    }

    public String specRef(Node node) {
        return schemas.files().specRef(node);
    }

    public CompiledSchema schema(Node node, Direction direction) {
        usedSchemas.add(node);
        return schemas.compile(node, direction);
    }

    public CompiledSchema objectOf(Node place, Map<String, Node> properties, List<String> required) {
        usedSchemas.addAll(properties.values());
        return schemas.objectOf(place, properties, required);
    }

    /** Runs one step of reading, and notes its failure, so that a start-up reports every error at once. */
    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (BrokenDocumentException e) {
            errors.add(e.flaw());
        }
    }

    public void warn(Node place, String message) {
        warnings.add(place.flaw(message));
    }

    /** Inspects the schemas. A flaw in one that no operation uses stops no check, so it is only a warning. */
    public void inspectSchemas() {
        attempt(() -> errors.addAll(schemas.inspect(usedSchemas)));
        attempt(() -> warnings.addAll(schemas.inspect(components().members())));
        usedSchemas.clear();
        warnings.addAll(schemas.warnings());
    }

    public Node components() {
        return version == SpecVersion.V2_0 ? root().get("definitions") : root().at("/components/schemas");
    }

    public List<Flaw> errors() {
        return List.copyOf(errors);
    }

    public List<Flaw> warnings() {
        return List.copyOf(warnings);
    }
}
