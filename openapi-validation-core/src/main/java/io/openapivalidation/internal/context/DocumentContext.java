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
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** A document while its operations are read. It gathers the schemas that they use, and the flaws that they have. */
public final class DocumentContext {
    private final Schemas schemas;
    private final SpecVersion version;
    private final Options options;
    private final List<Usage> usages = new ArrayList<>();
    private final Set<Flaw> flaws = new LinkedHashSet<>();
    private final Set<Flaw> errors = new LinkedHashSet<>();
    private final Set<Flaw> warnings = new LinkedHashSet<>();
    private Usage usage = new Usage();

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

    /** Follows references. One that leads nowhere is noted as a flaw, and comes back as it is: {@linkplain #isUnreadable unreadable}. */
    public Node follow(Node node) {
        return tolerate(() -> schemas.files().follow(node)).orElse(node);
    }

    /** Takes what {@link #follow} returned. */
    public static boolean isUnreadable(Node followed) {
        return followed.json().path("$ref").isTextual();
    }

    public String specRef(Node node) {
        return schemas.files().specRef(node);
    }

    public CompiledSchema schema(Node node, Direction direction) {
        usage.schemas.add(node);
        return schemas.compile(node, direction);
    }

    public CompiledSchema objectOf(Node place, Map<String, Node> properties, List<String> required) {
        usage.schemas.addAll(properties.values());
        return schemas.objectOf(place, properties, required);
    }

    /** Reads one operation, and gathers in its usage the schemas and flaws that the reading meets. */
    public <T> T reading(Function<Usage, T> reader) {
        Usage outer = usage;
        usage = new Usage();
        usages.add(usage);
        try {
            return reader.apply(usage);
        } finally {
            usage = outer;
        }
    }

    /** Reads a part that the rest can do without. If it is broken, that is noted as a flaw. */
    public <T> Optional<T> tolerate(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BrokenDocumentException e) {
            flaws.add(e.flaw());
            usage.flaws.add(e.flaw());
            return Optional.empty();
        }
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
        attempt(this::inspectUsedSchemas);
        attempt(() -> warnings.addAll(schemas.inspect(components().members())));
        usages.forEach(each -> each.schemas.clear());
        usages.clear();
        warnings.addAll(schemas.warnings());
    }

    private void inspectUsedSchemas() {
        List<Node> used = usages.stream().flatMap(each -> each.schemas.stream()).toList();
        List<Flaw> found = schemas.inspect(used);
        flaws.addAll(found);
        if (!found.isEmpty() && options.tolerateFlaws()) {
            Map<Node, Set<Flaw>> reached = schemas.traceFlaws(used);
            usages.forEach(
                    each -> each.schemas.forEach(schema -> each.flaws.addAll(reached.getOrDefault(schema, Set.of()))));
        }
    }

    public Node components() {
        return version == SpecVersion.V2_0 ? root().get("definitions") : root().at("/components/schemas");
    }

    /** Returns the local flaws, each of which makes a part of some operations uncheckable. */
    public List<Flaw> flaws() {
        return List.copyOf(flaws);
    }

    /** Returns what kept whole operations from being read. */
    public List<Flaw> errors() {
        return List.copyOf(errors);
    }

    public List<Flaw> warnings() {
        return List.copyOf(warnings);
    }
}
