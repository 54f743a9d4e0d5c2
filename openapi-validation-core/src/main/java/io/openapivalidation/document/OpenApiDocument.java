package io.openapivalidation.document;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.model.ModelWriter;
import io.openapivalidation.internal.model.SwaggerModel;
import io.openapivalidation.internal.structure.Bundle;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.DocumentHandle;
import io.openapivalidation.internal.tree.FileLoader;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SourceFile;
import io.openapivalidation.internal.tree.SpecVersion;
import io.swagger.v3.oas.models.OpenAPI;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An OpenAPI document, exactly as its author wrote it. Immutable and thread-safe: an edit returns a new one. */
public final class OpenApiDocument extends DocumentHandle {

    private final References references;

    OpenApiDocument(DocumentFiles files) {
        super(files);
        this.references = new References(files);
    }

    /**
     * Returns the document that a swagger model describes now. A model made with {@code SpecVersion.V31} is 3.1, unless its
     * version is set. A keyword of the other version is respelled where that is possible; otherwise it is left out, with a
     * warning from {@link DocumentValidator} and from the validator.
     *
     * @throws IllegalArgumentException if the model's version is not 3.0.x or 3.1.x
     */
    public static OpenApiDocument of(OpenAPI model) {
        return checked(ModelWriter.fileOf(model), FileLoader.withDefaults());
    }

    /** Returns the line of the specification that it follows: {@code 2.0}, {@code 3.0}, {@code 3.1} or {@code 3.2}. */
    public String version() {
        return SpecVersion.of(files().root()).number();
    }

    /** Returns the top of the entry file's tree. */
    public DocumentNode root() {
        return nodeAt(files().root());
    }

    DocumentNode nodeAt(Node place) {
        return new DocumentNode(place, references);
    }

    /**
     * Returns a new copy as swagger's typed model. That is a view, and shows less than the tree: 2.0 is upgraded to 3.0, 3.2
     * is read as 3.1 without its new fields, some long numbers are rounded, and parts of other files are under {@code
     * x-bundled}. One logged warning names the values that the model drops or changes.
     *
     * @throws IllegalStateException if swagger-parser gives up on the document
     */
    public OpenAPI toModel() {
        return SwaggerModel.of(files());
    }

    /**
     * Returns a copy with a value set in the entry file, and nothing else touched. The copy has no line numbers for that file.
     *
     * <p>A step of the pointer may be a new key, or {@code -} to append to a list. A missing parent is created: as a list if the
     * next step is {@code -} or {@code 0}, and otherwise as an object. The pointer follows a {@code $ref} as in {@link
     * DocumentNode#at}, so the change shows wherever the target is used. A last step that has a meaning beside the {@code $ref}
     * is written there instead: a description, {@code nullable}, an extension, a field of a Path Item, or any keyword of a
     * schema from 3.1 on.
     *
     * @param value maps, lists and scalars, a {@link DocumentNode}, an object of swagger's model, a bean, or null
     * @throws IllegalArgumentException if the pointer leads through a scalar, into another file or along a broken reference, or
     *     the result is no OpenAPI document
     */
    public OpenApiDocument with(String pointer, @Nullable Object value) {
        EditValues values = new EditValues(SpecVersion.of(files().root()), pointer);
        JsonNode tree = new PointerEdit(files().root(), references, pointer).set(values.treeOf(value));
        return replaced(tree, values.losses());
    }

    /**
     * Returns a copy without the value at a pointer into the entry file. The pointer follows a {@code $ref} as in {@link
     * DocumentNode#at}.
     *
     * @throws IllegalArgumentException if the entry file has no such value, or the result is no OpenAPI document
     */
    public OpenApiDocument without(String pointer) {
        return replaced(new PointerEdit(files().root(), references, pointer).remove(), List.of());
    }

    /**
     * Returns this document in one file. What the other files lend it becomes its components, and the references point there.
     *
     * @return errors if a reference leads nowhere, or would mean something else in one file
     */
    public Result<OpenApiDocument> bundled() {
        Bundle bundle = Bundle.intoComponents(files());
        List<Issue> errors = bundle.obstacles().stream()
                .map(flaw -> Issue.of(Issue.Severity.ERROR, flaw))
                .toList();
        return new Result<>(
                errors.isEmpty() ? Optional.of(replaced(bundle.tree(), List.of())) : Optional.empty(), errors);
    }

    private OpenApiDocument replaced(JsonNode tree, List<Flaw> losses) {
        SourceFile entry = files().root().file();
        // A flaw with a line belongs to the text, which the copy no longer has.
        List<Flaw> flaws = Stream.concat(entry.flaws().stream().filter(flaw -> flaw.line() == 0), losses.stream())
                .toList();
        return checked(SourceFile.of(entry.uri(), entry.name(), tree, flaws), files().loader());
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
