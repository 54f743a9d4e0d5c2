package io.openapivalidation.internal.parameter;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.openapivalidation.http.Request;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.schema.Shape;
import io.openapivalidation.internal.tree.Uris;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Adds absent query, header and cookie parameters to a request, written as a client would write their defaults. */
public final class Defaults {
    private Defaults() {}

    /** Returns the same request if nothing is added. A required parameter's default is never used. */
    public static Request addTo(Request request, Parameters parameters, Limits limits) {
        List<String> query;
        List<String> cookies;
        try {
            query = absentPairs(parameters.in(Location.QUERY), Pairs.ofQuery(request.query(), limits));
            cookies = absentPairs(parameters.in(Location.COOKIE), Pairs.ofCookies(request.headers(), limits));
        } catch (LimitExceededException e) {
            return request; // The check reports it.
        }
        Map<String, String> headers = new LinkedHashMap<>();
        for (Parameter header : parameters.in(Location.HEADER)) {
            JsonNode value = defaultOf(header);
            if (value != null && request.headers().all(header.name()).isEmpty()) {
                headers.put(header.name(), joined(header, value));
            }
        }
        if (!cookies.isEmpty()) {
            headers.put("Cookie", String.join("; ", cookies));
        }
        if (query.isEmpty() && headers.isEmpty()) {
            return request;
        }
        Request.Builder builder =
                Request.builder(request.method(), withQuery(request, query)).body(request.body());
        request.headers().forEach(builder::header);
        headers.forEach(builder::header);
        return builder.build();
    }

    private static String withQuery(Request request, List<String> pairs) {
        String url = Uris.withoutFragment(request.url());
        return pairs.isEmpty()
                ? url
                : url + (url.endsWith("?") ? "" : url.contains("?") ? "&" : "?") + String.join("&", pairs);
    }

    private static @Nullable JsonNode defaultOf(Parameter parameter) {
        JsonNode value =
                parameter.isRequired() ? null : parameter.schema().shape().defaultValue();
        return value == null || value.isNull() || (value.isContainerNode() && value.isEmpty() && !parameter.isJson())
                ? null
                : value;
    }

    private static List<String> absentPairs(List<Parameter> parameters, Pairs sent) {
        List<String> pairs = new ArrayList<>();
        for (Parameter parameter : parameters) {
            JsonNode value = defaultOf(parameter);
            if (value != null && sent.names().stream().noneMatch(parameter.field()::names)) {
                addPairs(parameter, parameter.name(), value, pairs);
            } else if (parameter.field().spreads()) {
                addPropertyDefaults(parameter, sent, pairs);
            }
        }
        return pairs;
    }

    /** The properties of an object that spreads look like parameters to a controller, so they get their defaults too. */
    private static void addPropertyDefaults(Parameter parameter, Pairs sent, List<String> pairs) {
        Shape shape = parameter.schema().shape();
        if (sent.names().stream()
                .anyMatch(key -> parameter.field().names(key)
                        && !shape.propertyNames().contains(key)
                        && !shape.propertyNames().contains(DeepObject.head(key)))) {
            return; // It is sent under its own name, and properties beside that would be a second value.
        }
        boolean present = parameter.isRequired() || sent.names().stream().anyMatch(parameter.field()::names);
        if (present || parameter.schema().accepts(JsonNodeFactory.instance.objectNode())) {
            for (String name : shape.propertyNames()) {
                JsonNode value = shape.property(name).defaultValue();
                if (value != null
                        && !value.isNull()
                        && sent.names().stream()
                                .noneMatch(key -> key.equals(name) || DeepObject.leadsInto(name, key))) {
                    addPairs(parameter, name, value, pairs);
                }
            }
        }
    }

    private static void addPairs(Parameter parameter, String key, JsonNode value, List<String> pairs) {
        boolean deep = parameter.style().kind() == Style.Kind.DEEP_OBJECT;
        if (value.isValueNode() || !(deep || parameter.style().explode())) {
            pairs.add((parameter.location() == Location.QUERY ? escaped(parameter, key) : key) + "="
                    + joined(parameter, value));
        } else if (value.isArray()) {
            value.forEach(item -> addPairs(parameter, key, item, pairs));
        } else {
            value.properties()
                    .forEach(member -> addPairs(
                            parameter,
                            deep ? key + "[" + member.getKey() + "]" : member.getKey(),
                            member.getValue(),
                            pairs));
        }
    }

    /** Writes a value as one piece of text in the parameter's style. */
    public static String joined(Parameter parameter, JsonNode value) {
        if (parameter.isJson()) {
            return escaped(parameter, value.toString());
        }
        String separator = String.valueOf(parameter.style().separator());
        StringJoiner text = new StringJoiner(separator.equals(",") ? separator : escaped(parameter, separator));
        if (value.isObject()) {
            value.properties().forEach(member -> {
                String name = escaped(parameter, member.getKey());
                String memberText = joined(parameter, member.getValue());
                if (parameter.style().explode()) {
                    text.add(name + "=" + memberText);
                } else {
                    text.add(name).add(memberText);
                }
            });
        } else if (value.isArray()) {
            value.forEach(item -> text.add(joined(parameter, item)));
        } else {
            text.add(escaped(parameter, value.isNumber() ? value.decimalValue().toPlainString() : value.asText()));
        }
        return text.toString();
    }

    private static String escaped(Parameter parameter, String text) {
        boolean percent = parameter.location() == Location.QUERY
                || (parameter.location() == Location.COOKIE && parameter.style().kind() != Style.Kind.COOKIE);
        // A line break from the document must not end a header.
        return percent ? URLEncoder.encode(text, UTF_8).replace("+", "%20") : text.replaceAll("[\\r\\n]", " ");
    }
}
