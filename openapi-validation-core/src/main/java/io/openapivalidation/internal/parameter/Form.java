package io.openapivalidation.internal.parameter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.lazy.Lazy;
import io.openapivalidation.internal.schema.Shape;
import io.openapivalidation.internal.schema.model.Direction;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a form into the object that its schema judges. Thread-safe. */
public final class Form {

    /**
     * What the document says about how one field is written.
     *
     * @param style null where the field is written as a media type, as it is by default
     * @param contentTypes the media types that it may have; empty for the default ones
     */
    public record Encoding(
            @Nullable Style style,
            List<MediaType> contentTypes,
            List<Parameter> headers,
            EmptyValue emptyValue,
            Lazy<String> specRef) {

        /** Reads the Encoding Objects of a Media Type Object. */
        public static Map<String, Encoding> allOf(
                Node mediaType, boolean styled, Direction direction, DocumentContext document) {
            Map<String, Encoding> encodings = new LinkedHashMap<>();
            mediaType
                    .get("encoding")
                    .members()
                    .forEach(node -> encodings.put(node.name(), of(node, styled, direction, document)));
            return encodings;
        }

        public static Encoding of(Node node, boolean styled, Direction direction, DocumentContext document) {
            boolean hasStyle =
                    styled && Stream.of("style", "explode", "allowReserved").anyMatch(node::has);
            List<MediaType> types = Arrays.stream(node.text("contentType", "").split(",", -1))
                    .map(MediaType::parse)
                    .filter(Objects::nonNull)
                    .toList();
            return new Encoding(
                    hasStyle ? Style.of(node, Location.QUERY, document.version()) : null,
                    hasStyle ? List.of() : types,
                    Parameters.headers(node, Location.HEADER, direction, document),
                    EmptyValue.CHECKED,
                    new Lazy<>(() -> document.specRef(node)));
        }

        /** Reads one of Swagger 2.0's form parameters. */
        public static Encoding ofFormData(Node parameter, DocumentContext document) {
            return new Encoding(
                    Style.of(parameter, Location.QUERY, SpecVersion.V2_0),
                    List.of(),
                    List.of(),
                    EmptyValue.of(parameter, SpecVersion.V2_0),
                    new Lazy<>(() -> document.specRef(parameter)));
        }
    }

    private static final Style BRACKETS = new Style(Style.Kind.DEEP_OBJECT, true, ',');

    private final Shape shape;
    private final Map<String, Encoding> encodings;
    private final List<Field> styled = new ArrayList<>();

    public Form(Shape shape, Map<String, Encoding> encodings) {
        this.shape = shape;
        this.encodings = encodings;
        encodings.forEach((name, encoding) -> {
            if (encoding.style() != null) {
                styled.add(new Field(name, encoding.style(), shape.property(name)));
            }
        });
    }

    /** Returns the fields as an object, or throws {@code MalformedException} or {@code LimitExceededException}. */
    public ObjectNode read(Pairs pairs, Escaping escaping, Subject subject, Findings findings) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();

        encodings.forEach((name, encoding) -> {
            if (encoding.emptyValue()
                    .settles(pairs.values(name), subject.at(name), encoding.specRef()::get, findings)) {
                object.put(name, "");
                findings.excuse(subject.at(name));
            }
        });
        if (!styled.isEmpty() || hasBrackets(pairs)) {
            readFields(pairs, escaping, object);
        } else {
            pairs.names().forEach(key -> readKey(key, pairs, escaping, object));
        }
        return object;
    }

    private static boolean hasBrackets(Pairs pairs) {
        for (String key : pairs.names()) {
            if (key.indexOf('[') >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Reads a form in which a field may be spread over several keys. */
    private void readFields(Pairs pairs, Escaping escaping, ObjectNode object) {
        List<Field> fields = new ArrayList<>(styled);
        Predicate<String> named =
                key -> shape.propertyNames().contains(key) || fields.stream().anyMatch(field -> field.names(key));
        pairs.names().forEach(key -> bracketed(key, named).ifPresent(fields::add));
        for (Field field : fields) {
            set(object, field.name(), () -> field.read(pairs, escaping, named));
        }
        for (String key : pairs.names()) {
            boolean declared = shape.propertyNames().contains(key);
            if (declared || fields.stream().noneMatch(field -> field.names(key) || field.invites(key))) {
                readKey(key, pairs, escaping, object);
            }
        }
    }

    private void readKey(String key, Pairs pairs, Escaping escaping, ObjectNode object) {
        set(object, key, () -> conversion(key).applyToAll(pairs.values(key), escaping, shape.property(key)));
    }

    /** Frameworks bind {@code address[floor]} to {@code address} whatever the document says, so it is checked as that. */
    private Optional<Field> bracketed(String key, Predicate<String> named) {
        int bracket = key.indexOf('[');
        if (bracket < 0) {
            return Optional.empty();
        }
        String name = key.substring(0, bracket);
        boolean member = shape.propertyNames().contains(name) && DeepObject.isMemberOf(name, key) && !named.test(key);
        return member ? Optional.of(new Field(name, BRACKETS, shape.property(name))) : Optional.empty();
    }

    private Conversion conversion(String name) {
        Encoding encoding = encodings.get(name);
        List<MediaType> types = encoding == null ? List.of() : encoding.contentTypes();
        boolean json = !types.isEmpty() && types.stream().allMatch(MediaType::isJson);
        return json ? Conversion.JSON : Conversion.BY_SCHEMA;
    }

    private static void set(ObjectNode object, String name, Supplier<@Nullable JsonNode> reading) {
        try {
            JsonNode value = reading.get();
            if (value != null) {
                object.putIfAbsent(name, value);
            }
        } catch (MalformedException e) {
            throw e.under(name);
        }
    }
}
