package io.openapivalidation.internal.suggest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.lazy.Lazy;
import io.openapivalidation.internal.splice.Notation;
import io.openapivalidation.internal.splice.Overlay;
import io.openapivalidation.internal.splice.SplicedText;
import io.openapivalidation.internal.splice.Trees;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.FileLoader;
import io.openapivalidation.internal.tree.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** One file of a document, and the tree that it is to hold. Its text is read and spliced only when that is asked for. */
public final class EditedFile {
    private final SourceFile file;
    private final JsonNode tree;
    private final Lazy<FileLoader.Text> original;
    private final Lazy<SplicedText> spliced;

    public EditedFile(SourceFile file, JsonNode tree, FileLoader loader) {
        this.file = file;
        this.tree = tree;
        this.original = new Lazy<>(() -> read(loader));
        this.spliced = new Lazy<>(this::splice);
    }

    private FileLoader.Text read(FileLoader loader) {
        if (file.text() != null) {
            return new FileLoader.Text(file.text(), UTF_8);
        }
        if (file.uri().equals(FileLoader.IN_MEMORY)) {
            return new FileLoader.Text(Notation.PLAIN_YAML.document(file.root().json()), UTF_8);
        }
        try {
            return loader.text(file.uri(), file.name());
        } catch (IOException e) {
            throw new IllegalStateException(file.name() + " cannot be read again: " + e.getMessage() + ".", e);
        }
    }

    private SplicedText splice() {
        String changed = file.name() + " has changed since it was loaded: load it again.";
        try {
            SourceFile now =
                    SourceFile.parse(file.uri(), file.name(), original.get().content());
            if (!Trees.same(now.root().json(), file.root().json())) {
                throw new IllegalStateException(changed);
            }
            return SplicedText.of(original.get().content(), now, tree);
        } catch (BrokenDocumentException e) {
            throw new IllegalStateException(changed, e);
        }
    }

    public SourceFile source() {
        return file;
    }

    public String diff(String path) {
        return spliced.get().diff(path);
    }

    public String overlay() {
        return Overlay.between(file.name(), file.root().json(), tree);
    }

    public String text() {
        return spliced.get().text();
    }

    /** Returns the new text in the encoding of the old. */
    public byte[] bytes() {
        return text().getBytes(original.get().charset());
    }

    /** Returns nothing for a file in a jar, on a host or in memory. */
    public Optional<Path> path() {
        return PatchPaths.onDisk(file.uri());
    }
}
