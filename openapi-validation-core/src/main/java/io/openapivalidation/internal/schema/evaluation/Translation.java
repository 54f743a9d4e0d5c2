package io.openapivalidation.internal.schema.evaluation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.evaluation.Link.Reach;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.tree.Node;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one schema as JSON Schema 2020-12 for networknt. */
final class Translation {
    static final String LINK = "link";
    static final String ASSERTIONS = "assertions";

    private final ObjectNode json = JsonNodeFactory.instance.objectNode();

    private Translation() {}

    static ObjectNode of(Schema schema) {
        Keywords keywords = schema.keywords();
        Translation translation = new Translation();
        translation.values(keywords.values());
        translation.numbers(keywords.numbers());
        translation.texts(keywords.texts(), schema.node());
        translation.items(keywords.items());
        translation.properties(keywords.properties());
        translation.inPlace(keywords.inPlace());
        if (OwnAssertions.areNeeded(keywords)) {
            translation.json.putPOJO(ASSERTIONS, new OwnAssertions(keywords));
        }
        // These two read what all the others have evaluated, so they come last.
        translation.link("unevaluatedItems", keywords.items().unevaluated(), Reach.REQUIRED_MEMBER);
        translation.link("unevaluatedProperties", keywords.properties().unevaluated(), Reach.REQUIRED_MEMBER);
        return translation.json;
    }

    /** Leaves out the keywords that {@link SuspectMembers} applies. */
    static ObjectNode withoutMembers(Schema schema) {
        return of(schema).remove(List.of("properties", "additionalProperties", "prefixItems", "items"));
    }

    private void values(Keywords.Values values) {
        if (!values.types().equals(JsonType.ALL)) {
            ArrayNode types = json.arrayNode();
            values.types().stream()
                    .filter(type -> type != JsonType.INTEGER || !values.types().contains(JsonType.NUMBER))
                    .forEach(type -> types.add(type.keyword()));
            json.set("type", types.size() == 1 ? types.get(0) : types);
        }
        if (values.allowed() != null) {
            json.putArray("enum").addAll(values.allowed());
        }
        if (values.constant() != null) {
            json.set("const", values.constant());
        }
    }

    private void numbers(Keywords.Numbers numbers) {
        bound("minimum", numbers.minimum());
        bound("exclusiveMinimum", numbers.exclusiveMinimum());
        bound("maximum", numbers.maximum());
        bound("exclusiveMaximum", numbers.exclusiveMaximum());
    }

    private void texts(Keywords.Texts texts, Node source) {
        counts("Length", texts.minLength(), texts.maxLength());
        if (texts.pattern() != null) {
            json.set("pattern", source.json().get("pattern"));
        }
    }

    private void items(Keywords.Items items) {
        counts("Items", items.min(), items.max());
        links("prefixItems", items.prefix(), Reach.REQUIRED_MEMBER);
        link("items", items.rest(), Reach.REQUIRED_MEMBER);
        Keywords.Contains contains = items.contains();
        if (contains != null) {
            link("contains", contains.schema(), Reach.TRIED_MEMBER);
            json.put("minContains", contains.min());
            counts("Contains", 0, contains.max());
        }
    }

    private void properties(Keywords.Properties properties) {
        counts("Properties", properties.min(), properties.max());
        properties.required().forEach(name -> json.withArrayProperty("required").add(name));
        properties.dependentRequired().forEach((name, others) -> {
            ArrayNode names = json.withObjectProperty("dependentRequired").putArray(name);
            others.forEach(names::add);
        });
        properties.declared().forEach((name, schema) -> named("properties", name, schema, Reach.REQUIRED_MEMBER));
        for (Keywords.Patterned entry : properties.patterned()) {
            named("patternProperties", entry.source(), entry.schema(), Reach.REQUIRED_MEMBER);
        }
        link("additionalProperties", properties.additional(), Reach.REQUIRED_MEMBER);
        link("propertyNames", properties.names(), Reach.REQUIRED_MEMBER);
    }

    private void inPlace(Keywords.InPlace inPlace) {
        links("allOf", inPlace.allOf(), Reach.SAME_VALUE);
        links("anyOf", inPlace.anyOf(), Reach.SAME_VALUE);
        links("oneOf", inPlace.oneOf(), Reach.SAME_VALUE);
        link("not", inPlace.not(), Reach.SAME_VALUE);
        Keywords.Condition condition = inPlace.condition();
        if (condition != null) {
            link("if", condition.test(), Reach.SAME_VALUE);
            link("then", condition.then(), Reach.SAME_VALUE);
            link("else", condition.otherwise(), Reach.SAME_VALUE);
        }
        inPlace.dependent().forEach((name, schema) -> named("dependentSchemas", name, schema, Reach.SAME_VALUE));
    }

    private void bound(String keyword, @Nullable BigDecimal bound) {
        if (bound != null) {
            json.set(keyword, DecimalNode.valueOf(bound));
        }
    }

    private void counts(String of, int min, int max) {
        if (min > 0) {
            json.put("min" + of, min);
        }
        if (max < Integer.MAX_VALUE) {
            json.put("max" + of, max);
        }
    }

    private void link(String keyword, @Nullable Schema target, Reach reach) {
        if (target != null) {
            json.putObject(keyword).putPOJO(LINK, new Link(keyword, target, reach));
        }
    }

    private void links(String keyword, List<Schema> targets, Reach reach) {
        for (Schema target : targets) {
            json.withArrayProperty(keyword).addObject().putPOJO(LINK, new Link(keyword, target, reach));
        }
    }

    private void named(String keyword, String name, Schema target, Reach reach) {
        json.withObjectProperty(keyword).putObject(name).putPOJO(LINK, new Link(keyword, target, reach));
    }
}
