package io.openapivalidation.internal.structure;

import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** All that one part of a document takes from another: by {@code $ref}, or through a discriminator. */
final class ReferenceSurvey implements Traversal.Listener {
    /** The target of each text that is a reference. */
    final Map<Node, Node> targets = new LinkedHashMap<>();

    /** The type of each target, in the notation of the {@link Grammar}. */
    final Map<Node, String> types = new HashMap<>();

    final Set<Node> schemaNodes = new HashSet<>();

    /** The schemas in other files that a discriminator finds because they stand beside their parent. */
    final Set<Node> neighbours = new LinkedHashSet<>();

    final Set<Flaw> broken = new LinkedHashSet<>();

    /** The references that have a meaning only as long as the files stay apart. */
    final Set<Flaw> immovable = new LinkedHashSet<>();

    private final Schemas schemas;
    private final Node root;
    private boolean discriminates;

    private ReferenceSurvey(DocumentFiles files) {
        this.schemas = Schemas.of(files);
        this.root = files.root();
    }

    static ReferenceSurvey of(DocumentFiles files) {
        ReferenceSurvey survey = new ReferenceSurvey(files);
        Traversal.walk(survey.schemas, survey);
        return survey;
    }

    boolean isForeign(Node node) {
        return !node.file().equals(root.file());
    }

    /** Returns whether the names of schemas may decide a verdict. */
    boolean discriminates() {
        return discriminates;
    }

    @Override
    public void meet(String type, Node value, Node use) {
        if (type.equals(Grammar.SCHEMA)) {
            schemaNodes.add(value);
            Stream.of(value.get("$dynamicRef"), value.get("$recursiveRef"))
                    .filter(reference -> reference.exists() && !isPublished(reference))
                    .forEach(reference -> immovable.add(reference.flaw(
                            "This reference depends on the bounds between files, so it cannot be bundled: use $ref.")));
        } else if (!type.equals("any")
                && value.json().path("$ref").isTextual()
                && (isForeign(value) || !value.text("$ref", "").startsWith("#"))) {
            broken.add(value.flaw(
                    "The specification allows no $ref here, so it cannot be bundled: write its target in its place."));
        }
    }

    @Override
    public void reference(String type, Node reference, Node target) {
        if (!isPublished(target)) {
            targets.put(reference, target);
            types.put(target, type);
        }
    }

    /** Every tool knows JSON Schema's own meta-schemas. */
    private static boolean isPublished(Node node) {
        return node.file().uri().matches("https?://json-schema\\.org/draft.*");
    }

    @Override
    public void broken(Flaw flaw) {
        broken.add(flaw);
    }

    @Override
    public List<Node> relatives(Node schema) {
        Node discriminator = schema.get("discriminator");
        List<Node> relatives = new ArrayList<>();
        discriminates |= discriminator.exists();
        Stream.concat(discriminator.get("mapping").members().stream(), Stream.of(discriminator.get("defaultMapping")))
                .filter(entry -> entry.exists()
                        && !root.at("/components/schemas").has(entry.json().asText()))
                .forEach(entry -> mapped(entry).ifPresent(relatives::add));
        Node holder = schema.parent();
        if (isParent(schema) && isForeign(schema) && holder != null) {
            for (Node neighbour : holder.members()) {
                if (conjuncts(neighbour).contains(schema)) {
                    neighbours.add(neighbour);
                    types.put(neighbour, Grammar.SCHEMA);
                    relatives.add(neighbour);
                }
            }
        }
        return relatives;
    }

    private Optional<Node> mapped(Node entry) {
        try {
            Node target = schemas.files().resolve(entry);
            reference(Grammar.SCHEMA, entry, target);
            return Optional.of(target);
        } catch (BrokenDocumentException e) {
            broken.add(e.flaw());
            return Optional.empty();
        }
    }

    /** Returns whether a discriminator that cannot find this schema now would find it among the components. */
    boolean wouldBecomeAChild(Node schema) {
        return discriminates
                && !neighbours.contains(schema)
                && conjuncts(schema).stream().anyMatch(ReferenceSurvey::isParent);
    }

    private static boolean isParent(Node schema) {
        return schema.has("discriminator") && !schema.has("oneOf") && !schema.has("anyOf");
    }

    private Set<Node> conjuncts(Node schema) {
        Set<Node> found = new HashSet<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(schema));
        while (!pending.isEmpty()) {
            Node next = pending.poll();
            if (found.add(next)) {
                pending.addAll(next.get("allOf").elements());
                try {
                    Optional.ofNullable(schemas.referenced(next)).ifPresent(pending::add);
                } catch (BrokenDocumentException e) {
                    // The traversal reports it, if anything uses this schema.
                }
            }
        }
        return found;
    }
}
