package io.openapivalidation.internal.schema;

import io.openapivalidation.internal.json.JsonReader;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.schema.acceptor.Acceptor;
import io.openapivalidation.internal.schema.acceptor.Acceptors;
import io.openapivalidation.internal.schema.evaluation.Evaluator;
import io.openapivalidation.internal.schema.model.Dialect;
import io.openapivalidation.internal.schema.model.Direction;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.schema.model.SchemaCompiler;
import io.openapivalidation.internal.schema.model.SchemaOptions;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The schemas of one document. Each is compiled on first use, and {@link #inspect} finds beforehand what will be
 * unreadable then. Thread-safe.
 */
public final class Schemas {
    private final DocumentFiles files;
    private final SchemaCompiler compiler;
    private final JsonReader reader;
    private final Evaluator evaluator;
    private final @Nullable Acceptors acceptors;
    private final Map<Schema, CompiledSchema> compiled = new ConcurrentHashMap<>();
    private final Map<List<Schema>, Shape> shapes = new ConcurrentHashMap<>();
    private boolean mayHaveFlaws;

    public Schemas(DocumentFiles files, Dialect dialect, SchemaOptions options, Limits limits, boolean fastPath) {
        this.files = files;
        this.compiler = new SchemaCompiler(files, dialect, options);
        this.reader = new JsonReader(limits);
        this.evaluator = new Evaluator(compiler, files::specRef, limits);
        this.acceptors = fastPath ? new Acceptors(reader, evaluator) : null;
    }

    /** Returns the schemas of an OpenAPI document, with the default options. */
    public static Schemas of(DocumentFiles files) {
        return new Schemas(
                files, Dialect.of(SpecVersion.of(files.root())), SchemaOptions.defaults(), Limits.DEFAULTS, true);
    }

    /** Returns the dangling references, bad patterns and bad formats that these schemas reach, each only once. */
    public synchronized List<Flaw> inspect(Collection<Node> roots) {
        boolean before = mayHaveFlaws;
        mayHaveFlaws = true; // It stays so if the inspection throws.
        List<Flaw> flaws = compiler.inspect(roots);
        mayHaveFlaws = before || !flaws.isEmpty();
        return flaws;
    }

    /** Costs nothing for a schema that was inspected, in a document without flaws. */
    synchronized boolean reachesFlaw(Node root) {
        try {
            inspect(List.of(root));
            return mayHaveFlaws && !inspectAfresh(root).isEmpty();
        } catch (BrokenDocumentException e) {
            return true;
        }
    }

    /** Returns the flaws that this schema reaches, even those that an earlier inspection has returned. */
    public List<Flaw> inspectAfresh(Node root) {
        return compiler.inspectAfresh(root);
    }

    /** Returns, for each of these schemas that reaches any, the flaws that it reaches. */
    public Map<Node, Set<Flaw>> traceFlaws(Collection<Node> roots) {
        return compiler.traceFlaws(roots);
    }

    /** Returns the lesser flaws that inspection has met so far. */
    public List<Flaw> warnings() {
        return compiler.warnings();
    }

    /** Returns the first use of each unknown format that inspection has met so far. */
    public List<Flaw> unknownFormats() {
        return compiler.unknownFormats();
    }

    /** Returns the schema at a node; a missing node admits everything. */
    public CompiledSchema compile(Node node, Direction direction) {
        return new CompiledSchema(this, () -> compiler.schema(node, direction));
    }

    /** Returns the schema of an object with these properties, for Swagger 2.0's form parameters. */
    public CompiledSchema objectOf(Node place, Map<String, Node> properties, List<String> required) {
        return compiled(compiler.objectOf(place, properties, required));
    }

    public CompiledSchema compiled(Schema schema) {
        return compiled.computeIfAbsent(schema, key -> new CompiledSchema(this, () -> key));
    }

    /** Returns what a schema's {@code $ref} points to, if it has one, or throws for a dangling one. */
    public @Nullable Node referenced(Node schema) {
        return compiler.referenced(schema);
    }

    /** Returns false for a keyword that the schema's dialect lacks, or ignores beside a reference. */
    public boolean honours(Node schema, String keyword) {
        return compiler.honours(schema, keyword);
    }

    public DocumentFiles files() {
        return files;
    }

    public JsonReader reader() {
        return reader;
    }

    public Optional<Acceptor> acceptor(Schema schema) {
        return Optional.ofNullable(acceptors).map(all -> all.of(schema));
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    Shape shape(List<Schema> schemas) {
        Shape known = shapes.get(schemas);
        return known != null ? known : shapes.computeIfAbsent(List.copyOf(schemas), key -> new Shape(this, key));
    }
}
