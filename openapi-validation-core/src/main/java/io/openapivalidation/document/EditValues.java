package io.openapivalidation.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JavaValues;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.model.ModelWriter;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.FileLoader;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.SourceFile;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the value of an edit into a tree. The parts of documents and of swagger's model need more than a bean's treatment. */
final class EditValues {
    private static final int MAX_DEPTH = 500;

    private final ModelWriter models;
    private final String pointer;

    EditValues(SpecVersion version, String pointer) {
        this.models = new ModelWriter(!version.isAtLeast(SpecVersion.V3_1));
        this.pointer = pointer;
    }

    /** Throws {@link IllegalArgumentException} for what cannot be written. */
    JsonNode treeOf(@Nullable Object value) {
        try {
            Utf8 text = JavaValues.toJson(Collections.singletonList(plain(value, 0)));
            return SourceFile.parse(FileLoader.IN_MEMORY, "value", new String(text.array(), UTF_8))
                    .root()
                    .json()
                    .get(0);
        } catch (MalformedException e) {
            throw new IllegalArgumentException("The value " + e.demand() + ".", e);
        } catch (BrokenDocumentException e) {
            throw new IllegalArgumentException("The value cannot be written as JSON: " + e.getMessage(), e);
        }
    }

    List<Flaw> losses() {
        return models.losses();
    }

    private @Nullable Object plain(@Nullable Object value, int depth) {
        if (depth > MAX_DEPTH) {
            throw new MalformedException("must be nested at most " + MAX_DEPTH + " levels deep, without cycles");
        }
        if (value instanceof DocumentNode node) {
            return node.json();
        }
        if (value instanceof OpenApiDocument document) {
            return document.root().json();
        }
        if (value != null && ModelWriter.isModel(value)) {
            return models.write(value, pointer);
        }
        if (value instanceof Optional<?> optional) {
            return plain(optional.orElse(null), depth + 1);
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> members = new LinkedHashMap<>();
            for (Map.Entry<?, ?> member : map.entrySet()) {
                members.put(member.getKey(), plain(member.getValue(), depth + 1));
            }
            return members;
        }
        if (value instanceof Collection<?> list) {
            List<@Nullable Object> items = new ArrayList<>();
            for (Object item : list) {
                items.add(plain(item, depth + 1));
            }
            return items;
        }
        return value instanceof Object[] array ? plain(Arrays.asList(array), depth) : value;
    }
}
