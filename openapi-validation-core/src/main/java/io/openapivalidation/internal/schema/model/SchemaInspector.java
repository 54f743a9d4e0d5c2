package io.openapivalidation.internal.schema.model;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds at load what could not be checked later: dangling references, bad patterns and bad formats. */
final class SchemaInspector {
    private final SchemaIndex index;
    private final DiscriminatorMappings discriminators;
    private final SchemaOptions options;
    private final Consumer<String> patternCompiler;
    private final Consumer<Flaw> warnings;
    private final Set<JsonNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, Flaw> unknownFormats = new LinkedHashMap<>();
    private final Set<String> switchedOffFormats = new HashSet<>();

    SchemaInspector(
            SchemaIndex index,
            DiscriminatorMappings discriminators,
            SchemaOptions options,
            Consumer<String> patternCompiler,
            Consumer<Flaw> warnings) {
        this.index = index;
        this.discriminators = discriminators;
        this.options = options;
        this.patternCompiler = patternCompiler;
        this.warnings = warnings;
    }

    List<Flaw> unknownFormats() {
        return List.copyOf(unknownFormats.values());
    }

    List<Flaw> inspect(Collection<Node> roots) {
        Set<Flaw> errors = new LinkedHashSet<>();
        Deque<Node> pending = new ArrayDeque<>(roots);
        Map<Node, List<Flaw>> unresolved = new LinkedHashMap<>();
        do {
            while (!pending.isEmpty()) {
                Node schema = pending.poll();
                if (schema.json().isObject() && seen.add(schema.json())) {
                    List<Flaw> dangling = inspectOne(schema, pending, errors);
                    if (!dangling.isEmpty()) {
                        unresolved.put(schema, dangling);
                    }
                }
            }
            // A file that was loaded since may declare the $id that was missing.
            unresolved.replaceAll((schema, before) -> follow(schema, pending));
            unresolved.values().removeIf(List::isEmpty);
            pending.removeIf(schema -> !schema.json().isObject() || seen.contains(schema.json()));
        } while (!pending.isEmpty());
        unresolved.values().forEach(errors::addAll);
        return List.copyOf(errors);
    }

    /** Adds the schemas that this one leads to and the flaws of its keywords, and returns its dangling references. */
    List<Flaw> inspectOne(Node schema, Collection<Node> next, Set<Flaw> errors) {
        next.addAll(Subschemas.applied(schema, index.dialectOf(schema)));
        inspectKeywords(schema, errors);
        return follow(schema, next);
    }

    private List<Flaw> follow(Node schema, Collection<Node> next) {
        List<Node> references = index.references(schema);
        DiscriminatorMappings.Mapping mapping =
                options.selectByDiscriminator() ? discriminators.declared(schema) : null;
        if (mapping != null) {
            Stream.concat(mapping.targets().values().stream(), Stream.ofNullable(mapping.fallback()))
                    .forEach(target -> (index.dangles(target) ? references : next).add(target));
        }
        List<Flaw> dangling = new ArrayList<>(0);
        for (Node reference : references) {
            try {
                next.add(index.resolve(reference));
            } catch (BrokenDocumentException e) {
                dangling.add(e.flaw());
            }
        }
        next.addAll(index.resourceOf(schema).dynamicAnchors.values());
        return dangling;
    }

    private void inspectKeywords(Node schema, Set<Flaw> errors) {
        Node pattern = index.keyword(schema, "pattern");
        if (pattern != null && pattern.json().isTextual()) {
            inspectPattern(pattern, pattern.json().asText(), errors);
        }
        index.members(schema, "patternProperties").forEach(entry -> inspectPattern(entry, entry.name(), errors));
        Node format = index.keyword(schema, "format");
        if (format != null && format.json().isTextual() && options.assertFormats()) {
            inspectFormat(format, errors);
        }
        Node allowed = index.keyword(schema, "enum");
        if (allowed != null && allowed.json().isArray() && allowed.json().isEmpty()) {
            warnings.accept(
                    allowed.flaw("This enum is empty, so every value is refused: list the values, or remove it."));
        }
        Node type = index.keyword(schema, "type");
        if (type != null) {
            (type.json().isArray() ? type.elements() : List.of(type)).forEach(this::inspectType);
        }
    }

    private void inspectType(Node type) {
        String name = type.json().asText();
        if (!name.equals("file") && JsonType.named(name).equals(JsonType.ALL)) {
            warnings.accept(type.flaw("This type is unknown, so any value passes: use "
                    + Wording.list(JsonType.ALL.stream().map(JsonType::keyword).toList(), "or") + "."));
        }
    }

    private void inspectPattern(Node place, String source, Set<Flaw> errors) {
        try {
            patternCompiler.accept(source);
        } catch (IllegalArgumentException e) {
            errors.add(place.flaw("The pattern is not a valid regular expression: " + reason(e)));
        }
    }

    private void inspectFormat(Node format, Set<Flaw> errors) {
        String name = format.json().asText();
        if (options.formats().isSwitchedOff(name) && switchedOffFormats.add(name)) {
            warnings.accept(format.flaw("The format \"" + SafeText.name(name)
                    + "\" is not checked, because no specification defines it: turn on extraFormats to check it."));
        }
        try {
            if (!unknownFormats.containsKey(name) && options.formats().find(name) == null) {
                unknownFormats.put(
                        name,
                        format.flaw("The format \"" + SafeText.name(name)
                                + "\" is unknown, so it is not checked: register it, or correct its name."));
            }
        } catch (IllegalArgumentException e) {
            errors.add(format.flaw("The format's arguments are wrong: " + reason(e)));
        }
    }

    private static String reason(IllegalArgumentException e) {
        String reason = SafeText.of(String.valueOf(e.getMessage()), 200);
        return reason.endsWith(".") ? reason : reason + ".";
    }
}
