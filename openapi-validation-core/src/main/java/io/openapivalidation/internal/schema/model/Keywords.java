package io.openapivalidation.internal.schema.model;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.format.FormatCheck;
import io.openapivalidation.internal.schema.pattern.SchemaPattern;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a schema demands, in the terms of JSON Schema 2020-12. Values are canonical.
 *
 * @param refusal the keyword for which every value is refused: {@code false}, {@code readOnly} or {@code writeOnly}
 * @param admitsNull whether null is valid whatever else is demanded
 * @param flawedFor the types of value of which more is demanded that cannot be read; all, for a dangling reference
 */
public record Keywords(
        @Nullable String refusal,
        boolean admitsNull,
        Values values,
        Numbers numbers,
        Texts texts,
        Items items,
        Properties properties,
        InPlace inPlace,
        Set<JsonType> flawedFor) {

    static final Keywords NONE = of(InPlace.NONE);

    static Keywords of(InPlace inPlace) {
        return new Keywords(
                null, false, Values.NONE, Numbers.NONE, Texts.NONE, Items.NONE, Properties.NONE, inPlace, Set.of());
    }

    static Keywords of(Values values, InPlace inPlace) {
        return new Keywords(
                null, false, values, Numbers.NONE, Texts.NONE, Items.NONE, Properties.NONE, inPlace, Set.of());
    }

    static Keywords unreadable() {
        return new Keywords(
                null,
                false,
                Values.NONE,
                Numbers.NONE,
                Texts.NONE,
                Items.NONE,
                Properties.NONE,
                InPlace.NONE,
                JsonType.ALL);
    }

    static Keywords refusing(String keyword) {
        return new Keywords(
                keyword,
                false,
                Values.NONE,
                Numbers.NONE,
                Texts.NONE,
                Items.NONE,
                Properties.NONE,
                InPlace.NONE,
                Set.of());
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    /** What is demanded of a value of any type. */
    public record Values(
            Set<JsonType> types,
            @Nullable Set<JsonNode> allowed,
            @Nullable JsonNode constant,
            @Nullable FormatCheck format) {
        static final Values NONE = new Values(JsonType.ALL, null, null, null);
    }

    /** What is demanded of a number. */
    public record Numbers(
            @Nullable BigDecimal minimum,
            @Nullable BigDecimal exclusiveMinimum,
            @Nullable BigDecimal maximum,
            @Nullable BigDecimal exclusiveMaximum,
            @Nullable BigDecimal multipleOf) {
        public static final Numbers NONE = new Numbers(null, null, null, null, null);

        public boolean isMultiple(BigDecimal value) {
            return multipleOf == null || value.remainder(multipleOf).signum() == 0;
        }
    }

    /** What is demanded of a string. */
    public record Texts(
            int minLength, int maxLength, @Nullable SchemaPattern pattern) {
        public static final Texts NONE = new Texts(0, Integer.MAX_VALUE, null);
    }

    /** What is demanded of an array. */
    public record Items(
            int min,
            int max,
            boolean unique,
            List<Schema> prefix,
            @Nullable Schema rest,
            @Nullable Contains contains,
            @Nullable Schema unevaluated) {
        public static final Items NONE = new Items(0, Integer.MAX_VALUE, false, List.of(), null, null, null);

        public @Nullable Schema schemaAt(int index) {
            return index < prefix.size() ? prefix.get(index) : rest;
        }
    }

    /** How many items must match a schema. */
    public record Contains(Schema schema, int min, int max) {}

    /** What is demanded of an object. The hidden names are the declared ones that do not travel in this direction. */
    public record Properties(
            int min,
            int max,
            List<String> required,
            Map<String, Schema> declared,
            Set<String> hidden,
            List<Patterned> patterned,
            @Nullable Schema additional,
            @Nullable Schema names,
            Map<String, List<String>> dependentRequired,
            @Nullable Schema unevaluated) {
        public static final Properties NONE = new Properties(
                0, Integer.MAX_VALUE, List.of(), Map.of(), Set.of(), List.of(), null, null, Map.of(), null);

        /** Adds the schemas that the property with this name must meet. */
        public void addSchemasFor(String name, Collection<Schema> schemas) {
            Schema own = declared.get(name);
            boolean covered = own != null;
            if (own != null) {
                schemas.add(own);
            }
            for (Patterned entry : patterned) {
                if (entry.pattern().find(name)) {
                    schemas.add(entry.schema());
                    covered = true;
                }
            }
            if (!covered && additional != null) {
                schemas.add(additional);
            }
        }
    }

    /** An entry of {@code patternProperties}. */
    public record Patterned(String source, SchemaPattern pattern, Schema schema) {}

    /** The schemas that apply to the same value. References are among {@code allOf}. */
    public record InPlace(
            List<Schema> allOf,
            List<Schema> anyOf,
            List<Schema> oneOf,
            @Nullable Schema not,
            @Nullable Condition condition,
            Map<String, Schema> dependent,
            @Nullable Discriminator discriminator) {
        public static final InPlace NONE = new InPlace(List.of(), List.of(), List.of(), null, null, Map.of(), null);
    }

    /** {@code if}, {@code then} and {@code else}. */
    public record Condition(
            Schema test, @Nullable Schema then, @Nullable Schema otherwise) {}
}
