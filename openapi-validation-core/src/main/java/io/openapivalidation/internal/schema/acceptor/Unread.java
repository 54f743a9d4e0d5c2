package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.json.JsonType;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object or array like any other, except that it reads its text only once something looks inside. Not thread-safe. */
final class Unread {
    private Unread() {}

    /** Returns null for any other node. */
    static @Nullable Excerpt excerptOf(JsonNode node) {
        return node instanceof UnreadObject object
                ? object.excerpt
                : node instanceof UnreadArray array ? array.excerpt : null;
    }

    static JsonNode of(JsonType type, Excerpt excerpt) {
        return type == JsonType.OBJECT ? new UnreadObject(excerpt) : new UnreadArray(excerpt);
    }

    @SuppressWarnings("unchecked") // Jackson's own deepCopy is unchecked.
    private static final class UnreadObject extends ObjectNode {
        private final transient Excerpt excerpt;

        private UnreadObject(Excerpt excerpt) {
            super(JsonNodeFactory.instance, new AbstractMap<>() {
                private @Nullable Map<String, JsonNode> properties;

                private Map<String, JsonNode> read() {
                    properties = properties == null ? excerpt.open().properties() : properties;
                    return properties;
                }

                @Override
                public @Nullable JsonNode get(Object name) {
                    return read().get(name);
                }

                @Override
                public boolean containsKey(Object name) {
                    return read().containsKey(name);
                }

                @Override
                public Set<Map.Entry<String, JsonNode>> entrySet() {
                    return read().entrySet();
                }
            });
            this.excerpt = excerpt;
        }
    }

    @SuppressWarnings("unchecked")
    private static final class UnreadArray extends ArrayNode {
        private final transient Excerpt excerpt;

        private UnreadArray(Excerpt excerpt) {
            super(JsonNodeFactory.instance, new AbstractList<>() {
                private @Nullable List<JsonNode> items;

                private List<JsonNode> read() {
                    items = items == null ? excerpt.open().items() : items;
                    return items;
                }

                @Override
                public JsonNode get(int index) {
                    return read().get(index);
                }

                @Override
                public int size() {
                    return read().size();
                }
            });
            this.excerpt = excerpt;
        }
    }
}
