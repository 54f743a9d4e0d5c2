package io.openapivalidation.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.json.JavaValues;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.model.SwaggerModel;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.DocumentHandle;
import io.openapivalidation.internal.tree.FileLoader;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SourceFile;
import io.openapivalidation.internal.tree.SpecVersion;
import io.swagger.v3.oas.models.OpenAPI;
import java.util.Collections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An OpenAPI document, exactly as its author wrote it. Immutable and thread-safe: an edit returns a new one. */
public final class OpenApiDocument extends DocumentHandle {

    OpenApiDocument(DocumentFiles files) {
        super(files);
    }

    /**
     * Returns the document that a swagger model describes now.
     *
     * @throws IllegalArgumentException if the model's version is not 3.0.x or 3.1.x
     */
    public static OpenApiDocument of(OpenAPI model) {
        return checked(
                SourceFile.of(FileLoader.IN_MEMORY, "openapi", SwaggerModel.toTree(model)), FileLoader.withDefaults());
    }

    /** Returns the line of the specification that it follows: {@code 2.0}, {@code 3.0}, {@code 3.1} or {@code 3.2}. */
    public String version() {
        return SpecVersion.of(files().root()).number();
    }

    /** Returns the top of the entry file's tree. */
    public DocumentNode root() {
        return new DocumentNode(files().root());
    }

    /**
     * Returns a new copy as swagger's typed model. That is a view, and shows less than the tree: 2.0 is upgraded to 3.0, 3.2
     * is read as 3.1 without its new fields, some long numbers are rounded, and parts of other files are under {@code
     * x-bundled}.
     *
     * @throws IllegalStateException if swagger-parser gives up on the document
     */
    public OpenAPI toModel() {
        return SwaggerModel.of(files());
    }

    /**
     * Returns a copy with a value set in the entry file, and nothing else touched. The last step of the pointer may be a new
     * key, or {@code -} to append to a list. The copy has no line numbers for that file.
     *
     * @param value maps, lists and scalars, a bean, or null
     * @throws IllegalArgumentException if the pointer's parent does not exist, or the result is no OpenAPI document
     */
    public OpenApiDocument with(String pointer, @Nullable Object value) {
        JsonNode json;
        try {
            Utf8 text = JavaValues.toJson(Collections.singletonList(value));
            json = SourceFile.parse(FileLoader.IN_MEMORY, "value", new String(text.array(), UTF_8))
                    .root()
                    .json()
                    .get(0);
        } catch (MalformedException | BrokenDocumentException e) {
            throw new IllegalArgumentException("The value cannot be written as JSON: " + e.getMessage(), e);
        }
        return edit(pointer, json);
    }

    /**
     * Returns a copy without the value at a pointer into the entry file.
     *
     * @throws IllegalArgumentException if there is no such value, or the result is no OpenAPI document
     */
    public OpenApiDocument without(String pointer) {
        return edit(pointer, null);
    }

    private OpenApiDocument edit(String pointer, @Nullable JsonNode value) {
        Node place = files().root().at(pointer);
        Node parent = place.parent();
        JsonNode tree = files().root().json().deepCopy();
        JsonNode holder =
                parent == null || !pointer.startsWith("/") ? MissingNode.getInstance() : tree.at(parent.pointer());
        if (holder instanceof ObjectNode object && value != null) {
            object.set(place.name(), value);
        } else if (holder instanceof ObjectNode object && place.exists()) {
            object.remove(place.name());
        } else if (holder instanceof ArrayNode array && place.exists()) {
            array.remove(Integer.parseInt(place.name()));
            Optional.ofNullable(value).ifPresent(item -> array.insert(Integer.parseInt(place.name()), item));
        } else if (holder instanceof ArrayNode array
                && value != null
                && place.name().equals("-")) {
            array.add(value);
        } else {
            throw new IllegalArgumentException("The document has no place " + SafeText.of(pointer, 200) + ".");
        }
        SourceFile entry = files().root().file();
        return checked(SourceFile.of(entry.uri(), entry.name(), tree), files().loader());
    }

    private static OpenApiDocument checked(SourceFile file, FileLoader loader) {
        try {
            SpecVersion.of(file.root());
            return new OpenApiDocument(new DocumentFiles(file, loader));
        } catch (BrokenDocumentException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    DocumentFiles files() {
        return DocumentFiles.of(this);
    }
}
