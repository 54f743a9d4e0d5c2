package io.openapivalidation.internal.schema.evaluation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.model.Discriminator;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.Node;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The wording of each keyword. It quotes the document and the names of properties, never a submitted value. Thread-safe. */
final class Demands {
    private static final Pattern PLAIN_WORD = Pattern.compile("(?!true$|false$|null$)[\\p{L}_][\\p{L}\\p{N}_./:+-]*");

    private record Rule(Schema schema, String keyword) {}

    /** @param asked a schema, or the types of a choice's branches */
    private record WrongType(Object asked, boolean fromText, String instead) {}

    /** A drifted API breaks the same few rules in every message. */
    private final Map<Rule, String> worded = new ConcurrentHashMap<>();

    private final Map<WrongType, String> typesWorded = new ConcurrentHashMap<>();

    List<Fault> of(Failure failure, com.networknt.schema.Error error) {
        String keyword = error.getKeyword();
        Keywords keywords = failure.schema().keywords();
        return switch (keyword) {
            case "required" ->
                List.of(Fault.at(failure, keyword, "is required, but is missing")
                        .onProperty(error.getProperty()));
            case "dependentRequired" -> dependents(failure, error.getProperty());
            case "propertyNames" ->
                List.of(Fault.at(failure, keyword, "is not an allowed name" + nameRule(keywords))
                        .onProperty(error.getProperty()));
            case "discriminator" -> List.of(discriminator(failure));
            default -> List.of(Fault.at(failure, keyword, demand(new Rule(failure.schema(), keyword))));
        };
    }

    private String demand(Rule rule) {
        String known = worded.get(rule);
        return known != null
                ? known
                : worded.computeIfAbsent(
                        rule,
                        key -> demand(
                                key.keyword(),
                                key.schema().keywords(),
                                key.schema().node()));
    }

    private static String demand(String keyword, Keywords keywords, Node source) {
        Keywords.Numbers numbers = keywords.numbers();
        return switch (keyword) {
            case "enum" -> oneOf(requireNonNull(keywords.values().allowed()));
            case "const" -> oneOf(List.of(requireNonNull(keywords.values().constant())));
            case "format" ->
                "must be " + requireNonNull(keywords.values().format()).expectation();
            case "minimum" -> "must be at least " + number(numbers.minimum());
            case "maximum" -> "must be at most " + number(numbers.maximum());
            case "exclusiveMinimum" -> "must be greater than " + number(numbers.exclusiveMinimum());
            case "exclusiveMaximum" -> "must be less than " + number(numbers.exclusiveMaximum());
            case "multipleOf" -> "must be a multiple of " + number(numbers.multipleOf());
            case "minLength" -> atLeast(keywords.texts().minLength(), "character", "characters");
            case "maxLength" -> atMost(keywords.texts().maxLength(), "character", "characters");
            case "pattern" -> "must match the pattern " + pattern(source);
            case "minItems" -> atLeast(keywords.items().min(), "item", "items");
            case "maxItems" -> atMost(keywords.items().max(), "item", "items");
            case "uniqueItems" -> "must not hold the same item twice";
            case "contains", "minContains", "maxContains" ->
                contains(requireNonNull(keywords.items().contains()));
            case "minProperties" -> atLeast(keywords.properties().min(), "property", "properties");
            case "maxProperties" -> atMost(keywords.properties().max(), "property", "properties");
            case "not" -> not(requireNonNull(keywords.inPlace().not()));
            default -> "must meet the schema's " + keyword + " keyword";
        };
    }

    private static String type(Set<JsonType> types, boolean fromText) {
        List<String> phrases = types.stream()
                .filter(type -> type != JsonType.INTEGER || !types.contains(JsonType.NUMBER))
                .filter(type -> type != JsonType.NULL || !fromText || types.size() == 1)
                .map(type -> fromText && type == JsonType.BOOLEAN ? "true or false" : type.phrase())
                .toList();
        return "must be " + Wording.list(phrases, "or");
    }

    String type(Failure failure, boolean fromText) {
        Schema schema = failure.schema();
        return type(schema, schema.keywords().values().types(), failure.value(), fromText);
    }

    String typeOfChoice(Set<JsonType> types, JsonNode value, boolean fromText) {
        return type(types, types, value, fromText);
    }

    private String type(Object asked, Set<JsonType> types, JsonNode value, boolean fromText) {
        WrongType key = new WrongType(asked, fromText, instead(types, value, fromText));
        String known = typesWorded.get(key);
        if (known == null) {
            known = type(types, fromText) + (key.instead().isEmpty() ? "" : ", but " + key.instead());
            typesWorded.put(key, known);
        }
        return known;
    }

    private static String instead(Set<JsonType> types, JsonNode value, boolean fromText) {
        if (fromText && value.isTextual()) {
            return value.textValue().isEmpty() ? "is empty" : "";
        }
        return switch (JsonType.of(value)) {
            case INTEGER, NUMBER -> types.contains(JsonType.INTEGER) ? "has a fraction" : "is a number";
            case STRING -> "is a string";
            case BOOLEAN -> "is a boolean";
            case ARRAY -> "is an array";
            case OBJECT -> "is an object";
            case NULL -> "is null";
        };
    }

    String oneBranch(Schema schema, String keyword, List<Schema> branches) {
        return worded.computeIfAbsent(
                new Rule(schema, keyword), rule -> "must match one of " + Branches.names(branches));
    }

    static String refusal(String keyword) {
        return switch (keyword) {
            case "readOnly" -> "is read-only; leave it out of requests";
            case "writeOnly" -> "is write-only; leave it out of responses";
            default -> "is not allowed here; remove it";
        };
    }

    /** Takes the advice that this value has been given so far, since its rows mostly need the same. */
    static Fault undeclared(Failure object, Failure.Nested property, Map<String, String> advised) {
        String name = property.failure().step();
        Set<String> unused = new LinkedHashSet<>();
        addUnusedNames(object.schema(), object.value(), property.keyword().startsWith("unevaluated"), unused);
        // A string, because a hash map copes with those even if a client has made their hash codes equal.
        String question = name.length() + " " + name + String.join("\n", unused);
        String demand =
                advised.computeIfAbsent(question, key -> "is not a known property" + Wording.advice(name, unused));
        return Fault.at(object, property.keyword(), demand).onProperty(name);
    }

    private static void addUnusedNames(Schema schema, JsonNode object, boolean inherited, Set<String> names) {
        schema.keywords().properties().declared().forEach((name, property) -> {
            if (!object.has(name) && property.keywords().refusal() == null) {
                names.add(name);
            }
        });
        if (inherited) {
            schema.keywords().inPlace().allOf().forEach(conjunct -> addUnusedNames(conjunct, object, true, names));
        }
    }

    private static List<Fault> dependents(Failure failure, String present) {
        String demand = "is required when " + SafeText.name(present) + " is sent";
        return failure.schema().keywords().properties().dependentRequired().getOrDefault(present, List.of()).stream()
                .filter(name -> !failure.value().has(name))
                .map(name -> Fault.at(failure, "dependentRequired", demand).onProperty(name))
                .toList();
    }

    private static Fault discriminator(Failure failure) {
        Discriminator discriminator =
                requireNonNull(failure.schema().keywords().inPlace().discriminator());
        // A schema that has a value of its own also answers to its name, but that is not the one to recommend.
        Set<Schema> listed = new HashSet<>();
        List<JsonNode> values = new ArrayList<>();
        discriminator.choices().forEach((value, schema) -> {
            if (listed.add(schema) || !value.equals(schema.name())) {
                values.add(TextNode.valueOf(value));
            }
        });
        String demand = (failure.value().has(discriminator.property()) ? "" : "is required, and ") + oneOf(values);
        return Fault.at(failure, "discriminator", demand).onProperty(discriminator.property());
    }

    private static String oneOf(Collection<JsonNode> values) {
        if (values.isEmpty()) {
            return "must be left out, since the document allows no value for it";
        }
        List<String> shown = values.stream().map(Demands::literal).toList();
        return (shown.size() == 1 ? "must be " : "must be one of ") + Wording.list(shown, "or");
    }

    private static String literal(JsonNode value) {
        if (!value.isTextual()) {
            return value.toString();
        }
        return PLAIN_WORD.matcher(value.textValue()).matches() ? value.textValue() : "'" + value.textValue() + "'";
    }

    private static String nameRule(Keywords keywords) {
        Schema names = requireNonNull(keywords.properties().names());
        Keywords rule = names.keywords();
        if (rule.values().allowed() != null) {
            return "; a name " + demand("enum", rule, names.node());
        }
        if (rule.texts().pattern() != null) {
            return "; a name " + demand("pattern", rule, names.node());
        }
        return rule.texts().maxLength() < Integer.MAX_VALUE
                ? "; a name " + demand("maxLength", rule, names.node())
                : "";
    }

    private static String not(Schema excluded) {
        Keywords rule = excluded.keywords();
        if (excluded.node().json().size() == 1 && !rule.properties().required().isEmpty()) {
            List<String> names = rule.properties().required();
            return "must not have " + Wording.list(names, "and") + (names.size() > 1 ? " together" : "");
        }
        return "must not match " + describe(excluded, "not");
    }

    private static String contains(Keywords.Contains contains) {
        String range = contains.max() == Integer.MAX_VALUE
                ? "at least " + Wording.count(contains.min(), "item", "items")
                : "from " + contains.min() + " to " + contains.max() + " items";
        return "must have " + range + " matching " + describe(contains.schema(), "contains");
    }

    private static String describe(Schema schema, String keyword) {
        if (!schema.name().isEmpty()) {
            return SafeText.name(schema.name());
        }
        String json = schema.node().json().toString();
        return json.length() <= 80 ? SafeText.of(json, 80) : "the schema under " + keyword;
    }

    private static String pattern(Node schema) {
        return "'" + SafeText.of(schema.text("pattern", ""), 200) + "'";
    }

    private static String atLeast(int count, String one, String many) {
        return count == 1 ? "must not be empty" : "must have at least " + Wording.count(count, one, many);
    }

    private static String atMost(int count, String one, String many) {
        return count == 0 ? "must be empty" : "must have at most " + Wording.count(count, one, many);
    }

    private static String number(@Nullable BigDecimal number) {
        return Math.abs(requireNonNull(number).scale()) > 20 ? number.toString() : number.toPlainString();
    }
}
