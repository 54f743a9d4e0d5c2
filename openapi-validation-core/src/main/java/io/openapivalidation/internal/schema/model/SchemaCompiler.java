package io.openapivalidation.internal.schema.model;

import io.openapivalidation.internal.schema.pattern.SchemaPattern;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hands out the one {@link Schema} for each place and context. Thread-safe: all compiling is under its lock. */
public final class SchemaCompiler {
    private static final Pattern ANNOTATION =
            Pattern.compile("\\$ref|\\$comment|description|summary|title|examples?|deprecated|x-.*");

    private record Key(Node node, Context context) {}

    final SchemaIndex index;
    final SchemaOptions options;
    final HiddenProperties hidden;
    final DiscriminatorMappings discriminators;
    /** A bare JSON Schema is read by the letter. */
    final boolean inOpenApi;

    private final SchemaInspector inspector;
    private final Map<Key, Schema> schemas = new HashMap<>();
    private final Map<Node, Boolean> needsHistory = new HashMap<>();
    private final Map<String, SchemaPattern> patterns = new ConcurrentHashMap<>();
    private final List<Flaw> warnings = new ArrayList<>();

    public SchemaCompiler(DocumentFiles files, Dialect dialect, SchemaOptions options) {
        this.options = options;
        this.index = new SchemaIndex(files, dialect, warnings::add);
        this.hidden = new HiddenProperties(index);
        this.discriminators = new DiscriminatorMappings(index, files.root(), options.tolerateFlaws());
        this.inOpenApi = files.root().has("openapi") || files.root().has("swagger");
        this.inspector = new SchemaInspector(index, discriminators, options, this::pattern, warnings::add);
    }

    /** Returns what cannot be read in these schemas, or in any that they reach. Each is inspected once. */
    public synchronized List<Flaw> inspect(Collection<Node> roots) {
        return inspector.inspect(roots);
    }

    /** Returns what cannot be read in this schema or in any that it reaches, even if an earlier inspection has said so. */
    public synchronized List<Flaw> inspectAfresh(Node root) {
        return new SchemaInspector(index, discriminators, options, this::pattern, warning -> {}).inspect(List.of(root));
    }

    /** Returns, for each of these schemas that reaches any, the flaws that it reaches. */
    public synchronized Map<Node, Set<Flaw>> traceFlaws(Collection<Node> roots) {
        return FlawTrace.of(roots, new SchemaInspector(index, discriminators, options, this::pattern, warning -> {}));
    }

    /** Returns the lesser flaws that inspection has met so far. */
    public synchronized List<Flaw> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the first use of each unknown format that inspection has met so far. */
    public synchronized List<Flaw> unknownFormats() {
        return inspector.unknownFormats();
    }

    public synchronized Schema schema(Node node, Direction direction) {
        return schema(node, Context.of(direction));
    }

    /** Returns the schema of an object with these properties, for Swagger 2.0's form parameters. */
    public Schema objectOf(Node place, Map<String, Node> properties, List<String> required) {
        return lazy(place, () -> {
            Map<String, Schema> declared = new LinkedHashMap<>();
            properties.forEach((name, node) -> declared.put(name, schema(node, Direction.REQUEST)));
            return new Keywords(
                    null,
                    false,
                    Keywords.Values.NONE,
                    Keywords.Numbers.NONE,
                    Keywords.Texts.NONE,
                    Keywords.Items.NONE,
                    new Keywords.Properties(
                            0, Integer.MAX_VALUE, required, declared, Set.of(), List.of(), null, null, Map.of(), null),
                    Keywords.InPlace.NONE,
                    Set.of());
        });
    }

    /** Returns what a schema's {@code $ref} points to, if it has one, or throws for a dangling one. */
    public synchronized @Nullable Node referenced(Node schema) {
        return schema.json().path("$ref").isTextual() ? index.resolve(schema.get("$ref")) : null;
    }

    public synchronized boolean honours(Node schema, String keyword) {
        return index.keyword(schema, keyword) != null;
    }

    public SchemaPattern pattern(String source) {
        return patterns.computeIfAbsent(source, SchemaPattern::compile);
    }

    Schema schema(Node node, Context outer) {
        if (outer.applying().contains(node)) {
            return lazy(node, () -> Keywords.NONE); // It is being checked already, so a cycle ends here.
        }
        Context entered = outer.entering(index.resourceOf(node));
        Node target = index.referenced(node);
        if (target != null && isOnlyReference(node)) {
            return schema(target, entered.inside(node));
        }
        Context context = needsHistory(node) ? entered : entered.withoutHistory();
        return schemas.computeIfAbsent(
                new Key(node, context), key -> lazy(node, () -> new KeywordsReader(this, node, context).read()));
    }

    Schema lazy(Node node, Supplier<Keywords> keywords) {
        return new Schema(node, () -> {
            synchronized (this) {
                return keywords.get();
            }
        });
    }

    private boolean isOnlyReference(Node node) {
        Dialect dialect = index.dialectOf(node);
        if (dialect.ignoresSiblingsOf(node)) {
            return options.strictNullable() || !node.isTrue(dialect.nullableKeyword());
        }
        return node.json().properties().stream()
                .allMatch(member -> ANNOTATION.matcher(member.getKey()).matches());
    }

    /** Most schemas lead to no cycle and no discriminator, and so are shared by all the ways that reach them. */
    private boolean needsHistory(Node node) {
        Boolean known = needsHistory.putIfAbsent(node, true); // Meeting the placeholder means a cycle.
        if (known != null) {
            return known;
        }
        Node target = index.referenced(node);
        boolean needs = Stream.of("discriminator", "$dynamicRef", "$recursiveRef")
                        .anyMatch(node::has)
                || (target != null && needsHistory(target))
                || Subschemas.inPlace(node, index.dialectOf(node)).stream().anyMatch(this::needsHistory);
        needsHistory.put(node, needs);
        return needs;
    }
}
