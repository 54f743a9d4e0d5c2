package io.openapivalidation.internal.schema.model;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SourceFile;
import io.openapivalidation.internal.tree.Uris;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Knows each schema's base URI and dialect, and resolves references between schemas. Not thread-safe. */
final class SchemaIndex {
    private static final Pattern META_SCHEMA = Pattern.compile("https?://json-schema\\.org/(draft[-/][a-z0-9/-]+)");

    private static final List<String> REFERENCES = List.of("$ref", "$dynamicRef", "$recursiveRef");

    private final DocumentFiles files;
    private final Dialect defaultDialect;
    private final Consumer<Flaw> warnings;
    private final Map<Node, Resource> byRoot = new HashMap<>();
    private final Map<String, Resource> byUri = new HashMap<>();
    private final Map<Node, Node> targets = new HashMap<>();
    private final Set<Node> dangling = new HashSet<>();

    SchemaIndex(DocumentFiles files, Dialect base, Consumer<Flaw> warnings) {
        this.files = files;
        this.warnings = warnings;
        this.defaultDialect = declaredDialect(files.root().get("jsonSchemaDialect"), base);
    }

    Resource resourceOf(Node schema) {
        Resource file = index(schema.file());
        for (Node node = schema; node != null; node = node.parent()) {
            Resource resource = byRoot.get(node);
            if (resource != null) {
                return resource;
            }
        }
        return file;
    }

    Dialect dialectOf(Node schema) {
        return defaultDialect.idKeyword().isEmpty() ? defaultDialect : resourceOf(schema).dialect;
    }

    /** Returns a keyword of a schema if its dialect honours it there. */
    @Nullable
    Node keyword(Node schema, String keyword) {
        return schema.has(keyword) ? dialectOf(schema).keyword(schema, keyword) : null;
    }

    List<Node> elements(Node schema, String keyword) {
        Node list = keyword(schema, keyword);
        return list == null ? List.of() : list.elements();
    }

    List<Node> members(Node schema, String keyword) {
        Node map = keyword(schema, keyword);
        return map == null ? List.of() : map.members();
    }

    /** Returns what the schema's {@code $ref} points to, if it has one that does not dangle. */
    @Nullable
    Node referenced(Node schema) {
        return schema.json().path("$ref").isTextual() ? target(schema.get("$ref")) : null;
    }

    /** Returns the schema's references, the dynamic ones included. */
    List<Node> references(Node schema) {
        List<Node> references = new ArrayList<>(0);
        for (String keyword : REFERENCES) {
            if (schema.json().path(keyword).isTextual()
                    && (keyword.equals("$ref") || keyword(schema, keyword) != null)) {
                references.add(schema.get(keyword));
            }
        }
        return references;
    }

    boolean hasDanglingReference(Node schema) {
        return references(schema).stream().anyMatch(reference -> target(reference) == null);
    }

    /** Returns whether this is the text of a reference that was found to point to nothing. */
    boolean dangles(Node reference) {
        return dangling.contains(reference);
    }

    /** Returns what the text at {@code reference} points to, if anything. A search that failed is not repeated. */
    @Nullable
    Node target(Node reference) {
        try {
            return dangles(reference) ? null : resolve(reference);
        } catch (BrokenDocumentException e) {
            return null;
        }
    }

    /** Returns the schema and all that hold together with it, through {@code $ref} and {@code allOf}. */
    Set<Node> conjuncts(Node schema) {
        Set<Node> found = new LinkedHashSet<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(schema));
        while (!pending.isEmpty()) {
            Node next = pending.poll();
            if (found.add(next)) {
                Optional.ofNullable(referenced(next)).ifPresent(pending::add);
                pending.addAll(elements(next, "allOf"));
            }
        }
        return found;
    }

    /** Returns what the text at {@code reference} points to, or throws {@link BrokenDocumentException}. */
    Node resolve(Node reference) {
        Node target = targets.get(reference);
        if (target == null) {
            dangling.add(reference);
            target = find(reference);
            dangling.remove(reference);
            targets.put(reference, target);
        }
        return target;
    }

    private Node find(Node reference) {
        String text = reference.json().asText();
        Resource from = resourceOf(reference);
        try {
            Node target = resourceAt(Uris.resolve(from.uri, text), reference).find(Uris.fragment(text));
            if (target == null) {
                throw DocumentFiles.dangling(reference);
            }
            return target;
        } catch (BrokenDocumentException e) {
            if (from.uri.equals(DocumentFiles.baseOf(reference.file()))) {
                throw e;
            }
            // Authors who add an $id rarely mean to cut the schema off from its file.
            return files.resolve(reference);
        }
    }

    private Resource resourceAt(String uri, Node reference) {
        Resource known = byUri.get(uri);
        if (known != null) {
            return known;
        }
        SourceFile metaSchema = bundledMetaSchema(uri);
        return index(metaSchema != null ? metaSchema : files.file(uri, reference));
    }

    /** The build copies the published meta-schemas from networknt to this package, so referring to one needs no network. */
    private @Nullable SourceFile bundledMetaSchema(String uri) {
        Matcher meta = META_SCHEMA.matcher(uri);
        try (InputStream in = meta.matches() ? SchemaIndex.class.getResourceAsStream(meta.group(1)) : null) {
            return in == null ? null : files.loader().read(uri, uri, in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Resource index(SourceFile file) {
        Node root = file.root();
        if (!byRoot.containsKey(root)) {
            Resource resource = add(new Resource(DocumentFiles.baseOf(file), root, defaultDialect));
            if (!defaultDialect.idKeyword().isEmpty()) {
                indexSchema(root, resource);
                indexEmbeddedSchemas(root, resource);
            }
        }
        return requireNonNull(byRoot.get(root));
    }

    private Resource add(Resource resource) {
        byRoot.put(resource.root, resource);
        byUri.compute(
                resource.uri, (uri, known) -> known == null || known.root.equals(resource.root) ? resource : known);
        return resource;
    }

    private void indexEmbeddedSchemas(Node node, Resource file) {
        for (Node child : node.json().isArray() ? node.elements() : node.members()) {
            if (node.name().equals("schemas")
                    || child.name().equals("schema")
                    || child.name().equals("itemSchema")) {
                indexSchema(child, resourceOf(node));
            } else if (child.json().isContainerNode() && !child.name().matches("examples?|enum|const|default")) {
                indexEmbeddedSchemas(child, file);
            }
        }
    }

    private void indexSchema(Node schema, Resource outer) {
        Dialect dialect = declaredDialect(schema.get("$schema"), outer.dialect);
        Node idKeyword = dialect.keyword(schema, dialect.idKeyword());
        String id = idKeyword != null && idKeyword.json().isTextual()
                ? idKeyword.json().asText()
                : "";
        String uri = Uris.resolve(outer.uri, id);
        boolean same = uri.equals(outer.uri) && dialect.equals(outer.dialect);
        Resource resource = same ? outer : add(new Resource(uri, schema, dialect));
        if (!Uris.fragment(id).isEmpty()) {
            resource.anchors.put(Uris.fragment(id), schema);
        }
        if (dialect.keyword(schema, "$anchor") != null) {
            resource.anchors.put(schema.text("$anchor", ""), schema);
        }
        if (dialect.keyword(schema, "$dynamicAnchor") != null) {
            resource.anchors.putIfAbsent(schema.text("$dynamicAnchor", ""), schema);
            resource.dynamicAnchors.put(schema.text("$dynamicAnchor", ""), schema);
        }
        if (dialect.keyword(schema, "$recursiveAnchor") != null && schema.isTrue("$recursiveAnchor")) {
            resource.dynamicAnchors.put("", schema);
        }
        Subschemas.all(schema).forEach(subschema -> indexSchema(subschema, resource));
    }

    private Dialect declaredDialect(Node declaration, Dialect inherited) {
        if (!declaration.json().isTextual() || inherited.idKeyword().isEmpty()) {
            return inherited;
        }
        String uri = declaration.json().asText();
        Dialect published = Dialect.published(uri);
        if (published != null) {
            return published;
        }
        try {
            Node meta = files.file(Uris.resolve(declaration.file().uri(), uri), declaration)
                    .root();
            Dialect base = Objects.requireNonNullElse(Dialect.published(meta.text("$schema", "")), inherited);
            return base.withVocabularies(meta.json().path("$vocabulary"));
        } catch (BrokenDocumentException e) {
            warnings.accept(
                    declaration.flaw(
                            "This dialect is unknown, so the surrounding one is used: register its meta-schema to change that."));
            return inherited;
        }
    }
}
