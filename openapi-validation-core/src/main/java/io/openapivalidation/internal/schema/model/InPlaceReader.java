package io.openapivalidation.internal.schema.model;

import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.Uris;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the keywords of one schema that apply further schemas to the same value. */
final class InPlaceReader {
    private final SchemaCompiler compiler;
    private final SchemaIndex index;
    private final Node node;
    private final Context outer;
    private final Context inner;

    InPlaceReader(SchemaCompiler compiler, Node node, Context context) {
        this.compiler = compiler;
        this.index = compiler.index;
        this.node = node;
        this.outer = context;
        this.inner = context.inside(node);
    }

    Keywords.InPlace read() {
        List<Schema> allOf = new ArrayList<>();
        Stream.of(index.referenced(node), dynamicTarget("$dynamicRef"), dynamicTarget("$recursiveRef"))
                .filter(Objects::nonNull)
                .forEach(target -> allOf.add(compiler.schema(target, inner)));
        allOf.addAll(list("allOf"));

        Map<String, Schema> dependent = new LinkedHashMap<>();
        for (String keyword : List.of("dependencies", "dependentSchemas")) {
            index.members(node, keyword).stream()
                    .filter(entry -> !entry.json().isArray())
                    .forEach(entry -> dependent.put(entry.name(), compiler.schema(entry, inner)));
        }

        // Excusing a required property inside a test would make the test always true.
        Context testing = inner.excusing(Set.of());
        Schema test = single("if", testing);
        DiscriminatorMappings.Mapping mapping =
                compiler.options.selectByDiscriminator() ? compiler.discriminators.of(node) : null;
        String replaced = mapping == null ? "" : mapping.replaces();
        return new Keywords.InPlace(
                List.copyOf(allOf),
                replaced.equals("anyOf") ? List.of() : list("anyOf"),
                replaced.equals("oneOf") ? List.of() : list("oneOf"),
                single("not", testing),
                test == null ? null : new Keywords.Condition(test, single("then", inner), single("else", inner)),
                dependent,
                mapping == null ? null : discriminator(mapping));
    }

    private @Nullable Node dynamicTarget(String keyword) {
        Node reference = index.keyword(node, keyword);
        if (reference == null || !reference.json().isTextual()) {
            return null;
        }
        Node target = index.target(reference);
        if (target == null) {
            return null;
        }
        String anchor = Uris.fragment(reference.json().asText());
        boolean dynamic = target.equals(index.resourceOf(target).dynamicAnchors.get(anchor));
        return dynamic ? outer.dynamicScope().getOrDefault(anchor, target) : target;
    }

    private Discriminator discriminator(DiscriminatorMappings.Mapping mapping) {
        Map<String, Schema> choices = new LinkedHashMap<>();
        mapping.targets().forEach((value, target) -> choices.put(value, compiler.schema(target, inner)));
        if (mapping.targets().values().stream().anyMatch(this::isApplying)) {
            // The way here led through a child, so the choice has been made and no value is unknown.
            Schema nothingMore = compiler.schema(node, inner);
            return new Discriminator(mapping.property(), choices, nothingMore, nothingMore, null);
        }
        Schema plain = plainChoice(mapping.replaces());
        if (mapping.fallback() != null) {
            Schema fallback = compiler.schema(mapping.fallback(), inner);
            return new Discriminator(mapping.property(), choices, fallback, fallback, plain);
        }
        boolean required = compiler.discriminators.isRequired(node, mapping)
                && !outer.excused().contains(mapping.property());
        Schema whenAbsent = required ? null : plain != null ? plain : compiler.schema(node, inner);
        return new Discriminator(mapping.property(), choices, mapping.open() ? plain : null, whenAbsent, plain);
    }

    private boolean isApplying(Node target) {
        Node referenced = index.referenced(target);
        boolean aliasOfThis = node.equals(referenced);
        return !aliasOfThis
                && (outer.applying().contains(target)
                        || (referenced != null && outer.applying().contains(referenced)));
    }

    private @Nullable Schema plainChoice(String keyword) {
        if (keyword.isEmpty()) {
            return null;
        }
        List<Schema> anyOf = keyword.equals("anyOf") ? list(keyword) : List.of();
        List<Schema> oneOf = keyword.equals("oneOf") ? list(keyword) : List.of();
        return compiler.lazy(
                node, () -> Keywords.of(new Keywords.InPlace(List.of(), anyOf, oneOf, null, null, Map.of(), null)));
    }

    private List<Schema> list(String keyword) {
        return index.elements(node, keyword).stream()
                .map(subschema -> compiler.schema(subschema, inner))
                .toList();
    }

    private @Nullable Schema single(String keyword, Context context) {
        Node subschema = index.keyword(node, keyword);
        return subschema == null ? null : compiler.schema(subschema, context);
    }
}
