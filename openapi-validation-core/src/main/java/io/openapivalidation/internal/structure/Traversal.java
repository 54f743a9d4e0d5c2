package io.openapivalidation.internal.structure;

import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.schema.model.Subschemas;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Goes through a document depth first, following references. An operation's parts are met wherever they are used; a schema,
 * a callback or a component that has been met already is not met again, so every cycle ends.
 */
public final class Traversal {
    private static final Set<String> MET_ONCE = Set.of(Grammar.SCHEMA, "Callback");

    /** Hears of what a traversal meets. */
    public interface Listener {
        /**
         * Meets a value whose references have been followed.
         *
         * @param type its type in the notation of the {@link Grammar}
         * @param use where it is used, which is {@code value} itself or a reference to it
         */
        void meet(String type, Node value, Node use);

        /** Meets a {@code $ref} and what it leads to, which is of this type. */
        default void reference(String type, Node reference, Node target) {}

        /** Returns further schemas to go through, which this one names by other means than {@code $ref}. */
        default List<Node> relatives(Node schema) {
            return List.of();
        }

        /** Meets a reference that leads nowhere. */
        default void broken(Flaw flaw) {}
    }

    private final Schemas schemas;
    private final Grammar grammar;
    private final Listener listener;
    private final Set<Node> met = new HashSet<>();

    private Traversal(Schemas schemas, Listener listener) {
        this.schemas = schemas;
        this.grammar = new Grammar(SpecVersion.of(schemas.files().root()));
        this.listener = listener;
    }

    public static void walk(Schemas schemas, Listener listener) {
        new Traversal(schemas, listener).visit(Grammar.DOCUMENT, schemas.files().root(), false);
    }

    private void visit(String type, Node use, boolean component) {
        if (type.equals(Grammar.SCHEMA)) {
            visitSchemas(use);
            return;
        }
        Grammar.Kind kind = grammar.kind(type);
        if (kind != null) {
            visitObject(type, kind, use, component);
            return;
        }
        listener.meet(type, use, use);
        if (type.startsWith("[") || type.startsWith("{")) {
            for (Node child : type.startsWith("[") ? use.elements() : use.members()) {
                visit(type.substring(1, type.length() - 1), child, component);
            }
        }
    }

    private void visitObject(String type, Grammar.Kind kind, Node use, boolean component) {
        List<Node> chain;
        try {
            chain = kind.referable() ? schemas.files().chain(use) : List.of(use);
        } catch (BrokenDocumentException e) {
            listener.broken(e.flaw());
            return;
        }
        for (int i = 1; i < chain.size(); i++) {
            listener.reference(type, chain.get(i - 1).get("$ref"), chain.get(i));
        }
        Node value = chain.get(chain.size() - 1);
        // A header may hold, through its content and an encoding, a reference to itself.
        boolean once = component
                || MET_ONCE.contains(type)
                || (type.equals("Header") && value.has("content"))
                || (type.equals("MediaType") && chain.size() > 1);
        if (!met.add(value) && once) {
            return;
        }
        listener.meet(type, value, use);
        // Only a Path Item may have fields beside its reference.
        for (Node holder : type.equals("PathItem") ? chain : List.of(value)) {
            visitFields(type, kind, holder);
        }
    }

    private void visitFields(String type, Grammar.Kind kind, Node object) {
        Stream<Node> members = kind.fields().containsKey("*")
                ? object.members().stream()
                : kind.fields().keySet().stream().filter(object::has).map(object::get);
        members.forEach(member -> {
            Grammar.Field field = kind.field(member.name());
            if (field != null) {
                boolean components = type.equals("Components")
                        || (type.equals(Grammar.DOCUMENT)
                                && !member.name().equals("webhooks")
                                && field.type().startsWith("{"));
                visit(field.type(), member, components);
            }
        });
    }

    /** Chains of references between schemas can be longer than a stack is deep. */
    private void visitSchemas(Node root) {
        Deque<Node> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Node schema = pending.pop();
            if (!met.add(schema)) {
                continue;
            }
            listener.meet(Grammar.SCHEMA, schema, schema);
            List<Node> next = new ArrayList<>();
            try {
                Node target = schemas.referenced(schema);
                if (target != null) {
                    listener.reference(Grammar.SCHEMA, schema.get("$ref"), target);
                    next.add(target);
                }
            } catch (BrokenDocumentException e) {
                listener.broken(e.flaw());
            }
            next.addAll(Subschemas.all(schema));
            next.addAll(listener.relatives(schema));
            Collections.reverse(next);
            next.forEach(pending::push);
        }
    }
}
