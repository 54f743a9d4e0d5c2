package io.openapivalidation.internal.schema.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.openapivalidation.internal.json.Canonical;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.format.FormatCheck;
import io.openapivalidation.internal.schema.pattern.SchemaPattern;
import io.openapivalidation.internal.tree.Node;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the keywords of one schema, in whichever dialect, into {@link Keywords}. A malformed keyword is ignored. */
final class KeywordsReader {
    private static final BigDecimal MAX_COUNT = BigDecimal.valueOf(Integer.MAX_VALUE);

    private final SchemaCompiler compiler;
    private final SchemaIndex index;
    private final Node node;
    private final Dialect dialect;
    private final Context context;
    private final Set<JsonType> flawedFor = EnumSet.noneOf(JsonType.class);

    KeywordsReader(SchemaCompiler compiler, Node node, Context inherited) {
        this.compiler = compiler;
        this.index = compiler.index;
        this.node = node;
        this.dialect = index.dialectOf(node);
        Set<String> excused = new HashSet<>(inherited.excused());
        excused.addAll(compiler.hidden.of(node, inherited.direction()));
        this.context = inherited.excusing(Set.copyOf(excused));
    }

    Keywords read() {
        if (index.dangles(node)) {
            return Keywords.unreadable();
        }
        if (!node.json().isObject()) {
            return node.json().equals(BooleanNode.FALSE) ? Keywords.refusing("false") : Keywords.NONE;
        }
        if (index.hasDanglingReference(node)) {
            flawedFor.addAll(JsonType.ALL);
        }
        boolean nullable = !dialect.nullableKeyword().isEmpty() && node.isTrue(dialect.nullableKeyword());
        return new Keywords(
                null,
                nullable && !compiler.options.strictNullable(),
                values(nullable),
                numbers(),
                texts(),
                items(),
                properties(),
                new InPlaceReader(compiler, node, context).read(),
                Set.copyOf(flawedFor));
    }

    private Keywords.Values values(boolean nullable) {
        Set<JsonType> types = EnumSet.noneOf(JsonType.class);
        JsonNode type = value("type");
        for (JsonNode name : type.isArray() ? type : List.of(type)) {
            types.addAll(JsonType.named(name.asText()));
        }
        if (nullable) {
            types.add(JsonType.NULL);
        }
        Set<JsonNode> allowed = value("enum").isArray() && !enumMeansItems() ? enumValues() : null;
        JsonNode constant = value("const").isMissingNode() ? null : Canonical.of(value("const"));
        boolean asserted =
                value("format").isTextual() && (compiler.options.assertFormats() || dialect.assertsFormats());
        FormatCheck format = asserted ? format(value("format").asText()) : null;
        return new Keywords.Values(types.isEmpty() ? JsonType.ALL : types, allowed, constant, format);
    }

    private Set<JsonNode> enumValues() {
        Set<JsonNode> values = new LinkedHashSet<>();
        Canonical.of(value("enum")).forEach(values::add);
        return values;
    }

    private boolean enumMeansItems() {
        return compiler.inOpenApi && ArrayEnum.meansItems(node);
    }

    private @Nullable FormatCheck format(String name) {
        try {
            return compiler.options.formats().find(name);
        } catch (IllegalArgumentException e) {
            flawedFor.addAll(List.of(JsonType.STRING, JsonType.INTEGER, JsonType.NUMBER));
            return null;
        }
    }

    private @Nullable SchemaPattern pattern(String source, JsonType judged) {
        try {
            return compiler.pattern(source);
        } catch (IllegalArgumentException e) {
            flawedFor.add(judged);
            return null;
        }
    }

    private Keywords.Numbers numbers() {
        // Draft 4 makes a bound exclusive with a flag; later drafts give the exclusive bound itself.
        boolean minimumFlag = value("exclusiveMinimum").booleanValue();
        boolean maximumFlag = value("exclusiveMaximum").booleanValue();
        BigDecimal multipleOf = number("multipleOf");
        return new Keywords.Numbers(
                minimumFlag ? null : number("minimum"),
                number(minimumFlag ? "minimum" : "exclusiveMinimum"),
                maximumFlag ? null : number("maximum"),
                number(maximumFlag ? "maximum" : "exclusiveMaximum"),
                multipleOf != null && multipleOf.signum() > 0 ? multipleOf : null);
    }

    private Keywords.Texts texts() {
        SchemaPattern pattern =
                value("pattern").isTextual() ? pattern(value("pattern").asText(), JsonType.STRING) : null;
        return new Keywords.Texts(count("minLength", 0), count("maxLength", Integer.MAX_VALUE), pattern);
    }

    private Keywords.Items items() {
        boolean tupleInItems = value("items").isArray();
        List<Schema> prefix = index.elements(node, tupleInItems ? "items" : "prefixItems").stream()
                .map(this::below)
                .toList();
        Schema rest = below(tupleInItems ? "additionalItems" : "items");
        Schema contained = below("contains");
        Keywords.Contains contains = contained == null
                ? null
                : new Keywords.Contains(contained, count("minContains", 1), count("maxContains", Integer.MAX_VALUE));
        return new Keywords.Items(
                count("minItems", 0),
                count("maxItems", Integer.MAX_VALUE),
                value("uniqueItems").booleanValue(),
                prefix,
                value("enum").isArray() && enumMeansItems()
                        ? compiler.lazy(node, () -> ArrayEnum.ofItems(enumValues(), rest))
                        : rest,
                contains,
                below("unevaluatedItems"));
    }

    private Keywords.Properties properties() {
        Map<String, Schema> declared = new LinkedHashMap<>();
        index.members(node, "properties").forEach(property -> declared.put(property.name(), property(property)));
        List<Node> entries = index.members(node, "patternProperties");
        List<Keywords.Patterned> patterned = entries.stream()
                .flatMap(entry -> Stream.ofNullable(pattern(entry.name(), JsonType.OBJECT))
                        .map(pattern -> new Keywords.Patterned(entry.name(), pattern, property(entry))))
                .toList();

        Map<String, List<String>> dependentRequired = new LinkedHashMap<>();
        for (String keyword : List.of("dependencies", "dependentRequired")) {
            index.members(node, keyword).stream()
                    .filter(entry -> entry.json().isArray())
                    .forEach(entry -> dependentRequired.put(entry.name(), requiredNames(entry.elements())));
        }
        return new Keywords.Properties(
                count("minProperties", 0),
                count("maxProperties", Integer.MAX_VALUE),
                requiredNames(index.elements(node, "required")),
                declared,
                declared.keySet().stream().filter(context.excused()::contains).collect(Collectors.toSet()),
                patterned,
                // Any further name may be one that an unreadable pattern allows.
                patterned.size() == entries.size() ? below("additionalProperties") : null,
                below("propertyNames"),
                dependentRequired,
                below("unevaluatedProperties"));
    }

    private Schema property(Node property) {
        Node hider = compiler.hidden.hiddenBy(property, context.direction());
        if (hider == null || !compiler.options.enforceReadWriteOnly()) {
            return below(property);
        }
        return compiler.lazy(hider, () -> Keywords.refusing(context.direction().hidingKeyword()));
    }

    private List<String> requiredNames(List<Node> names) {
        return names.stream()
                .map(name -> name.json().asText())
                .filter(name -> !context.excused().contains(name))
                .distinct()
                .toList();
    }

    private @Nullable Schema below(String keyword) {
        Node subschema = dialect.keyword(node, keyword);
        return subschema == null ? null : below(subschema);
    }

    private Schema below(Node subschema) {
        return compiler.schema(subschema, context.below());
    }

    private JsonNode value(String keyword) {
        Node value = dialect.keyword(node, keyword);
        return value == null ? MissingNode.getInstance() : value.json();
    }

    private @Nullable BigDecimal number(String keyword) {
        return value(keyword).isNumber() ? value(keyword).decimalValue() : null;
    }

    private int count(String keyword, int absent) {
        BigDecimal count = number(keyword);
        return count == null || count.signum() < 0
                ? absent
                : count.min(MAX_COUNT).intValue();
    }
}
