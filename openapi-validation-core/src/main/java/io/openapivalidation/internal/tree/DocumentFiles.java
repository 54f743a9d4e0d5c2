package io.openapivalidation.internal.tree;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.text.SafeText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A document's entry file and those that it refers to, each loaded once, when first named. Thread-safe. */
public final class DocumentFiles {
    private final SourceFile entry;
    private final FileLoader loader;
    private final Map<String, SourceFile> byUri = new LinkedHashMap<>();
    /** Many references may name one file that is broken, or on a host that does not answer. */
    private final Map<String, Function<Node, BrokenDocumentException>> unreadable = new HashMap<>();
    /** Read for every violation, so it takes no lock. */
    private volatile boolean severalFiles;

    public DocumentFiles(SourceFile entry, FileLoader loader) {
        this.entry = entry;
        this.loader = loader;
        add(entry);
    }

    public static DocumentFiles of(DocumentHandle document) {
        return document.files;
    }

    public Node root() {
        return entry.root();
    }

    public FileLoader loader() {
        return loader;
    }

    /** Returns the files loaded so far, the entry file first. */
    public synchronized List<SourceFile> loaded() {
        return byUri.values().stream().distinct().toList();
    }

    /** Returns a reference to the node for a violation, with the file's name if the document has several. */
    public String specRef(Node node) {
        return (severalFiles ? node.file().name() : "") + "#" + node.pointer();
    }

    /** Returns the place that a {@link #specRef} names, which may hold nothing; empty if its file is not loaded. */
    public Optional<Node> find(String specRef) {
        return loaded().stream()
                .flatMap(file -> Stream.of(file.name() + "#", "#")
                        .filter(start -> specRef.startsWith(start) && (start.length() > 1 || file.equals(entry)))
                        .map(start -> file.root().at(specRef.substring(start.length()))))
                .findFirst();
    }

    /** Returns the URI that references in a file are relative to: its {@code $self}, or where it was found. */
    public static String baseOf(SourceFile file) {
        return file.root().has("openapi") ? Uris.resolve(file.uri(), file.root().text("$self", "")) : file.uri();
    }

    /** Follows Reference Objects to the object itself. References between schemas have rules of their own. */
    public Node follow(Node node) {
        List<Node> chain = chain(node);
        return chain.get(chain.size() - 1);
    }

    /** Returns the node and each that its references lead to, or throws {@link BrokenDocumentException}. */
    public List<Node> chain(Node start) {
        List<Node> chain = new ArrayList<>(List.of(start));
        for (Node node = start; node.json().path("$ref").isTextual(); ) {
            node = resolve(node.get("$ref"));
            if (chain.contains(node)) {
                throw start.broken("The references that start here go round in a circle: make one of them an object.");
            }
            chain.add(node);
        }
        return chain;
    }

    /** Returns what the text at {@code reference} points to, or throws {@link BrokenDocumentException}. */
    public Node resolve(Node reference) {
        String text = reference.json().asText();
        Node root =
                file(Uris.resolve(baseOf(reference.file()), text), reference).root();
        String pointer = Uris.fragment(text);
        Node target = root.at(pointer);
        if (!target.exists() || !(pointer.isEmpty() || pointer.startsWith("/"))) {
            throw dangling(reference);
        }
        return target;
    }

    public static BrokenDocumentException dangling(Node reference) {
        return reference.broken(
                "The reference \"" + SafeText.of(reference.json().asText(), 200)
                        + "\" points to nothing: correct it, or add what it names.");
    }

    /** Returns the file at an absolute URI, and blames {@code reference} if there is none. */
    public synchronized SourceFile file(String uri, Node reference) {
        SourceFile known = byUri.get(key(uri));
        if (known != null) {
            return known;
        }
        String location = locate(uri, reference.file());
        SourceFile file = byUri.get(key(location));
        file = file != null ? file : loadOnce(location, reference);

        add(file);
        byUri.put(key(uri), file);
        if (!file.equals(entry)) {
            severalFiles = true;
        }
        return file;
    }

    private SourceFile loadOnce(String location, Node reference) {
        // What may be loaded depends on whether the referring file is remote.
        String attempt = FileLoader.isRemote(reference.file().uri()) + " " + key(location);
        if (!unreadable.containsKey(attempt)) {
            try {
                return load(location, reference.file());
            } catch (IOException e) {
                String message = "The file \"" + SafeText.of(nameOf(location), 200) + "\" cannot be read: "
                        + SafeText.of(String.valueOf(e.getMessage()), 200) + ".";
                unreadable.put(attempt, blamed -> blamed.broken(message));
            } catch (BrokenDocumentException e) {
                unreadable.put(attempt, blamed -> e);
            }
        }
        throw requireNonNull(unreadable.get(attempt)).apply(reference);
    }

    /** Under {@code $self}, a neighbour that is not registered is looked for beside the file itself. */
    private String locate(String uri, SourceFile from) {
        String folder = Uris.resolve(baseOf(from), ".");
        if (uri.startsWith(folder) && !loader.registered().containsKey(uri)) {
            return Uris.resolve(from.uri(), ".") + uri.substring(folder.length());
        }
        return uri;
    }

    private SourceFile load(String uri, SourceFile from) throws IOException {
        for (Map.Entry<String, String> document : loader.registered().entrySet()) {
            if (Uris.resolve(entry.uri(), document.getKey()).equals(uri)) {
                return loader.parse(uri, nameOf(uri), document.getValue());
            }
        }
        if (FileLoader.isRemote(from.uri()) && !FileLoader.isRemote(uri)) {
            throw new IOException("a document from the network may not refer to a local file");
        }
        return loader.load(uri, nameOf(uri));
    }

    private void add(SourceFile file) {
        byUri.putIfAbsent(key(file.uri()), file);
        byUri.putIfAbsent(key(baseOf(file)), file);
    }

    private String nameOf(String uri) {
        String folder = Uris.resolve(entry.uri(), ".");
        String up = "";
        while (!uri.startsWith(folder) && !Uris.resolve(folder, "..").equals(folder)) {
            folder = Uris.resolve(folder, "..");
            up += "../";
        }
        return uri.startsWith(folder) ? key(up + uri.substring(folder.length())) : uri;
    }

    private static String key(String uri) {
        return Uris.decodeLeniently(uri);
    }
}
