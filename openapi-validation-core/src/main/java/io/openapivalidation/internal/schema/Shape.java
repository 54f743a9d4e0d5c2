package io.openapivalidation.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.Canonical;
import io.openapivalidation.internal.json.JsonReader;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.lazy.Lazy;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.tree.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What some schemas may ask of a value, through every {@code allOf} and every branch. It guides the reading of text, in
 * which {@code 5} could be a number or a string; it never decides what is valid.
 */
public final class Shape {
    private final Schemas schemas;
    private final List<Schema> roots;
    private final Set<Schema> reachable = new LinkedHashSet<>();
    private final Set<JsonType> types = EnumSet.noneOf(JsonType.class);
    private final Set<String> propertyNames = new LinkedHashSet<>();
    private final Map<String, Shape> declared = new ConcurrentHashMap<>();
    private final boolean incomplete;
    private final Lazy<Boolean> nested = new Lazy<>(this::holdsObjects);

    Shape(Schemas schemas, List<Schema> roots) {
        this.schemas = schemas;
        this.roots = roots;
        roots.forEach(this::reach);
        roots.stream()
                .map(Shape::typesOf)
                .filter(asked -> !asked.equals(JsonType.ALL))
                .forEach(types::addAll);
        if (types.isEmpty()) {
            reachable.forEach(schema -> addImpliedTypes(schema.keywords()));
        }
        reachable.forEach(schema ->
                propertyNames.addAll(schema.keywords().properties().declared().keySet()));
        incomplete = reachable.stream()
                .anyMatch(schema -> schema.keywords().flawedFor().equals(JsonType.ALL));
    }

    private void reach(Schema schema) {
        if (!reachable.add(schema)) {
            return;
        }
        Keywords.InPlace inPlace = schema.keywords().inPlace();
        Stream.of(
                        inPlace.allOf(),
                        inPlace.anyOf(),
                        inPlace.oneOf(),
                        inPlace.dependent().values())
                .flatMap(Collection::stream)
                .forEach(this::reach);
        if (inPlace.condition() != null) {
            Stream.ofNullable(inPlace.condition().then()).forEach(this::reach);
            Stream.ofNullable(inPlace.condition().otherwise()).forEach(this::reach);
        }
        if (inPlace.discriminator() != null) {
            inPlace.discriminator().choices().values().forEach(this::reach);
            Stream.ofNullable(inPlace.discriminator().fallback()).forEach(this::reach);
            Stream.ofNullable(inPlace.discriminator().forOtherTypes()).forEach(this::reach);
        }
    }

    private static Set<JsonType> typesOf(Schema schema) {
        Keywords.Values values = schema.keywords().values();
        Keywords.InPlace inPlace = schema.keywords().inPlace();
        Set<JsonType> types = EnumSet.copyOf(values.types());
        if (values.types().equals(JsonType.ALL) && values.allowed() != null) {
            types.retainAll(values.allowed().stream().map(JsonType::of).toList());
        }
        if (values.constant() != null) {
            types.retainAll(Set.of(JsonType.of(values.constant())));
        }
        inPlace.allOf().forEach(conjunct -> types.retainAll(typesOf(conjunct)));
        for (List<Schema> branches : List.of(inPlace.anyOf(), inPlace.oneOf())) {
            if (!branches.isEmpty()) {
                types.retainAll(branches.stream()
                        .flatMap(branch -> typesOf(branch).stream())
                        .toList());
            }
        }
        return types;
    }

    /** Without a type, a keyword that only one type can break shows which is meant. */
    private void addImpliedTypes(Keywords keywords) {
        if (!keywords.values().types().equals(JsonType.ALL)) {
            types.addAll(keywords.values().types());
        }
        if (!keywords.numbers().equals(Keywords.Numbers.NONE)) {
            types.addAll(JsonType.named("number"));
        }
        if (!keywords.items().equals(Keywords.Items.NONE)) {
            types.add(JsonType.ARRAY);
        }
        if (!keywords.properties().equals(Keywords.Properties.NONE)) {
            types.add(JsonType.OBJECT);
        }
    }

    public boolean asksFor(JsonType type) {
        return types.contains(type);
    }

    /** Returns whether a single value may be what is wanted, as it is where no type is asked for. */
    public boolean asksForScalar() {
        return asksFor(JsonType.STRING)
                || asksForNumber()
                || asksFor(JsonType.BOOLEAN)
                || !(asksFor(JsonType.ARRAY) || asksFor(JsonType.OBJECT));
    }

    public boolean asksForNumber() {
        return asksFor(JsonType.INTEGER) || asksFor(JsonType.NUMBER);
    }

    /** Returns whether no schema applies at all. */
    public boolean isAbsent() {
        return roots.isEmpty();
    }

    /** Returns whether a dangling reference hides some of what is asked. */
    public boolean isIncomplete() {
        return incomplete;
    }

    /** Returns whether a dangling reference hides even the type that is asked for. */
    public boolean isUnknown() {
        return incomplete && isUntyped();
    }

    /** Returns whether this is an array of objects, or an object with such an array or an object in it. */
    public boolean isNested() {
        return nested.get();
    }

    private boolean holdsObjects() {
        return isArrayOfObjects()
                || (asksFor(JsonType.OBJECT)
                        && propertyNames.stream()
                                .map(this::property)
                                .anyMatch(member -> member.asksFor(JsonType.OBJECT) || member.isArrayOfObjects()));
    }

    private boolean isArrayOfObjects() {
        return asksFor(JsonType.ARRAY) && item(0).asksFor(JsonType.OBJECT);
    }

    public boolean refusesAll() {
        return roots.stream().anyMatch(root -> root.keywords().refusal() != null);
    }

    /** Returns the place of the first schema, of a shape that is not absent. */
    public Node node() {
        return roots.get(0).node();
    }

    public boolean isUntyped() {
        return types.isEmpty();
    }

    public Set<String> propertyNames() {
        return propertyNames;
    }

    public Shape property(String name) {
        Shape known = declared.get(name);
        if (known != null) {
            return known;
        }
        return propertyNames.contains(name) ? declared.computeIfAbsent(name, this::findProperty) : findProperty(name);
    }

    private Shape findProperty(String name) {
        List<Schema> found = new ArrayList<>();
        reachable.forEach(schema -> schema.keywords().properties().addSchemasFor(name, found));
        return schemas.shape(found);
    }

    public Shape item(int index) {
        List<Schema> found = new ArrayList<>();
        reachable.forEach(schema ->
                Optional.ofNullable(schema.keywords().items().schemaAt(index)).ifPresent(found::add));
        return schemas.shape(found);
    }

    /** Returns whether an object takes an unlisted property: because it says so, or because it lists none. */
    public boolean invites(String name) {
        boolean listsNothing = propertyNames.isEmpty();
        for (Schema schema : reachable) {
            Keywords.Properties properties = schema.keywords().properties();
            Schema others = properties.additional() != null ? properties.additional() : properties.unevaluated();
            if ((others != null && others.keywords().refusal() == null)
                    || properties.patterned().stream()
                            .anyMatch(entry -> entry.pattern().find(name))) {
                return true;
            }
            listsNothing &= others == null && properties.patterned().isEmpty();
        }
        return listsNothing;
    }

    /** Returns whether the value is raw bytes, of which a schema can judge no more than the length. */
    public boolean isBinary() {
        return reachable.stream()
                .map(Schema::node)
                .anyMatch(node -> node.text("format", "").equals("binary")
                        || node.text("type", "").equals("file")
                        || (node.has("contentMediaType") && !node.has("contentEncoding") && isUntyped()));
    }

    /** Returns whether the value is a string of the format {@code byte}. */
    public boolean isBase64() {
        return asksFor(JsonType.STRING)
                && reachable.stream()
                        .anyMatch(schema -> schema.node().text("format", "").equals("byte"));
    }

    /** Returns whether any string at all would do, so that its content need not be read. */
    public boolean takesAnyText() {
        return (isUntyped() || asksFor(JsonType.STRING))
                && reachable.stream().map(Schema::keywords).allMatch(Shape::ignoresText);
    }

    private static boolean ignoresText(Keywords keywords) {
        Keywords.Values values = keywords.values();
        return keywords.refusal() == null
                && !keywords.flawedFor().contains(JsonType.STRING)
                && keywords.texts().equals(Keywords.Texts.NONE)
                && values.allowed() == null
                && values.constant() == null
                && (values.format() == null || !values.format().checksText())
                && keywords.inPlace().not() == null
                && keywords.inPlace().condition() == null;
    }

    /** Returns the bounds on length, which for raw bytes count bytes. */
    public Keywords.Texts lengths() {
        List<Keywords.Texts> all =
                reachable.stream().map(schema -> schema.keywords().texts()).toList();
        return new Keywords.Texts(
                all.stream().mapToInt(Keywords.Texts::minLength).max().orElse(0),
                all.stream().mapToInt(Keywords.Texts::maxLength).min().orElse(Integer.MAX_VALUE),
                null);
    }

    /** Returns the first default that holds whichever branch applies, canonical; null if there is none. */
    public @Nullable JsonNode defaultValue() {
        return roots.stream()
                .map(Shape::defaultOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable JsonNode defaultOf(Schema schema) {
        if (schema.node().has("default") && schema.keywords().refusal() == null) {
            return Canonical.of(schema.node().json().get("default"));
        }
        return schema.keywords().inPlace().allOf().stream()
                .map(Shape::defaultOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Returns the first of several readings of one input that most of the schemas accept. */
    public JsonNode best(List<JsonNode> readings) {
        JsonNode best = readings.get(0);
        long most = 0;
        for (int i = 0; readings.size() > 1 && i < readings.size() && most < roots.size(); i++) {
            JsonNode reading = readings.get(i);
            long votes = roots.stream()
                    .filter(root -> schemas.compiled(root).accepts(reading))
                    .count();
            if (votes > most) {
                most = votes;
                best = reading;
            }
        }
        return best;
    }

    public JsonReader reader() {
        return schemas.reader();
    }
}
