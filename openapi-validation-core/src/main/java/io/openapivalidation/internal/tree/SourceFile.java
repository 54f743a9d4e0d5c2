package io.openapivalidation.internal.tree;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One parsed file. A YAML alias shares its anchor's nodes, so copy the tree deeply before changing it. */
public final class SourceFile {
    private final String uri;
    private final String name;
    private final Node root;
    private final Lines lines;
    private final List<Flaw> flaws;
    private final boolean yaml;
    private final @Nullable String text;

    private SourceFile(
            String uri,
            String name,
            JsonNode tree,
            Lines lines,
            List<Flaw> flaws,
            boolean yaml,
            @Nullable String text) {
        this.uri = uri;
        this.name = name;
        this.lines = lines;
        this.flaws = List.copyOf(flaws);
        this.yaml = yaml;
        this.text = text;
        this.root = new Node(this, null, "", tree);
    }

    /** Wraps a tree that was not parsed from text, and so has no lines. */
    public static SourceFile of(String uri, String name, JsonNode tree) {
        return of(uri, name, tree, List.of());
    }

    /** Takes also what was lost in making the tree. */
    public static SourceFile of(String uri, String name, JsonNode tree, List<Flaw> flaws) {
        return new SourceFile(uri, name, tree, new Lines(), flaws, false, null);
    }

    /** Parses JSON or YAML, told apart by content, or throws {@link BrokenDocumentException}. */
    public static SourceFile parse(String uri, String name, String source) {
        String text = source.startsWith("\uFEFF") ? source.substring(1) : source;
        if (text.isBlank()) {
            throw new BrokenDocumentException(name, 0, "The file is empty.");
        }
        char first = text.stripLeading().charAt(0);
        if (first != '{' && first != '[') {
            return parse(uri, name, text, true);
        }
        try {
            return parse(uri, name, text, false);
        } catch (BrokenDocumentException notJson) {
            // YAML's flow style starts in the same way, but whoever quotes the first key is writing JSON.
            if (text.stripLeading().substring(1).stripLeading().startsWith("\"")) {
                throw notJson;
            }
            return parse(uri, name, text, true);
        }
    }

    private static SourceFile parse(String uri, String name, String text, boolean yaml) {
        TreeBuilder builder = new TreeBuilder(name);
        JsonNode tree = yaml ? new YamlTreeReader(text, builder).read() : JsonTreeReader.read(text, builder);
        return new SourceFile(uri, name, tree, builder.lines(), builder.flaws(), yaml, null);
    }

    SourceFile keeping(String source) {
        return new SourceFile(uri, name, root.json(), lines, flaws, yaml, source);
    }

    /** Returns the text of a file that was given as text; null for one that can be fetched again, or that had none. */
    public @Nullable String text() {
        return text;
    }

    public String uri() {
        return uri;
    }

    /** Returns the name for messages: the path from the entry file's folder, or else the URI. */
    public String name() {
        return name;
    }

    public Node root() {
        return root;
    }

    /** Returns what was odd but readable, such as a repeated key. */
    public List<Flaw> flaws() {
        return flaws;
    }

    public boolean isYaml() {
        return yaml;
    }

    Lines lines() {
        return lines;
    }
}
