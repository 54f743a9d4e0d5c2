package io.openapivalidation.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.text.Pointers;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes through a swagger model and the tree of the same document side by side. Not thread-safe. */
final class ModelWalk {
    /** Meets an object of the model, after its parts, and may change either side. */
    interface Listener {
        void meet(Object model, ObjectNode tree, String pointer);
    }

    private final ObjectMapper mapper;
    private final Map<Class<?>, List<BeanPropertyDefinition>> properties = new HashMap<>();

    /** The mapper knows which fields the model has in its version, and their names. */
    ModelWalk(ObjectMapper mapper) {
        this.mapper = mapper;
    }

    static boolean isModel(Object value) {
        return Stream.<Class<?>>iterate(value.getClass(), Objects::nonNull, Class::getSuperclass)
                .anyMatch(type -> type.getName().startsWith("io.swagger.v3.oas.models."));
    }

    void walk(@Nullable Object model, JsonNode tree, String pointer, Listener listener) {
        if (model == null || !tree.isContainerNode()) {
            return;
        }
        if (model instanceof Map<?, ?> map) {
            map.forEach((key, value) -> walk(
                    value, tree.path(String.valueOf(key)), Pointers.child(pointer, String.valueOf(key)), listener));
        } else if (model instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                walk(list.get(i), tree.path(i), pointer + "/" + i, listener);
            }
        } else if (isModel(model) && tree instanceof ObjectNode object) {
            walk(fields(model), tree, pointer, listener);
            listener.meet(model, object, pointer);
        }
    }

    /** Returns the fields that are set, by their names in a document. */
    Map<String, Object> fields(Object model) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (BeanPropertyDefinition property : properties.computeIfAbsent(model.getClass(), this::propertiesOf)) {
            Optional.ofNullable(property.getAccessor().getValue(model))
                    .ifPresent(value -> fields.put(property.getName(), value));
        }
        return fields;
    }

    private List<BeanPropertyDefinition> propertiesOf(Class<?> type) {
        List<BeanPropertyDefinition> readable =
                mapper.getSerializationConfig().introspect(mapper.constructType(type)).findProperties().stream()
                        .filter(BeanPropertyDefinition::couldSerialize)
                        .toList();
        readable.forEach(property -> property.getAccessor().fixAccess(false));
        return readable;
    }
}
