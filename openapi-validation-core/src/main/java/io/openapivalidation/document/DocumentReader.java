package io.openapivalidation.document;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.text.Percent;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.FileLoader;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SourceFile;
import io.openapivalidation.internal.tree.SpecVersion;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads documents of version 2.0 to 3.2, in JSON or YAML, told apart by their content. Immutable and thread-safe. A failure is a result, not an exception. */
public final class DocumentReader {
    private static final Pattern DOCUMENT_TEXT =
            Pattern.compile("\\n|^\\s*(\\{\\s*[\"']?[\\w$-]+[\"']?\\s*:|(openapi|swagger):\\s)");

    private interface Source {
        SourceFile load() throws IOException;
    }

    private final FileLoader loader;
    private final boolean loose;
    private final boolean yaml;

    private DocumentReader(Builder builder) {
        this.loader = new FileLoader(builder.registered, builder.allowedHosts, builder.maxSize);
        this.loose = builder.loose;
        this.yaml = builder.yaml;
    }

    /** Starts a reader. */
    public static Builder builder() {
        return new Builder();
    }

    /** Reads a file. */
    public Result<OpenApiDocument> read(Path file) {
        return load(FileLoader.uriOf(file), file.toString());
    }

    /** Reads from a file's path or a URI, such as {@code classpath:openapi.yaml}. */
    public Result<OpenApiDocument> read(String location) {
        if (DOCUMENT_TEXT.matcher(location).find()) {
            return failure(
                    new Flaw(
                            "openapi",
                            0,
                            "",
                            "This is the text of a document, but a path or a URI is expected: pass it to documentText(...) of the validator's builder, or to readText(...) of a DocumentReader."));
        }
        try {
            // A URL's password does not belong in a log.
            return load(FileLoader.uriOf(location), location.replaceFirst("(?<=://)[^/?#]*@", ""));
        } catch (InvalidPathException e) {
            return failure(new Flaw(location, 0, "", "This is neither a file's path nor a URI."));
        }
    }

    private Result<OpenApiDocument> load(String uri, String given) {
        String last = uri.substring(uri.lastIndexOf('/') + 1);
        String name = Objects.requireNonNullElse(Percent.decode(last), last);
        return read(name, given, () -> loader.load(uri, name));
    }

    /** Reads text. */
    public Result<OpenApiDocument> readText(String text) {
        return read("openapi", "openapi", () -> loader.parse(FileLoader.IN_MEMORY, "openapi", text));
    }

    /**
     * Returns a document that is already read, with this reader's references and allowed hosts added to those that it was
     * read with. Where both supply a URI, this reader's text is used.
     */
    public OpenApiDocument adopt(OpenApiDocument document) {
        if (loader.equals(FileLoader.withDefaults())) {
            return document;
        }
        FileLoader own = document.files().loader();
        Map<String, String> registered = new HashMap<>(own.registered());
        registered.putAll(loader.registered());
        Set<String> hosts = new HashSet<>(own.allowedHosts());
        hosts.addAll(loader.allowedHosts());
        int maxSize = loader.maxSize() == FileLoader.DEFAULT_MAX_SIZE ? own.maxSize() : loader.maxSize();
        return new OpenApiDocument(
                new DocumentFiles(document.files().root().file(), new FileLoader(registered, hosts, maxSize)));
    }

    private Result<OpenApiDocument> read(String name, String given, Source source) {
        try {
            SourceFile file = source.load();
            if (file.isYaml() && !yaml) {
                return failure(new Flaw(name, 0, "", "The document must be JSON, but is YAML: convert it."));
            }
            SpecVersion.of(file.root());
            List<Issue> issues = new ArrayList<>();
            file.flaws().forEach(flaw -> issues.add(Issue.of(Issue.Severity.WARNING, flaw)));
            boolean usable = true;
            for (String field : List.of("title", "version")) {
                Node info = file.root().get("info");
                if (!info.has(field)) {
                    issues.add(Issue.of(
                            loose ? Issue.Severity.WARNING : Issue.Severity.ERROR,
                            info.flaw("Add info." + field + ", which is required.")));
                    usable = loose;
                }
            }
            return new Result<>(
                    usable ? Optional.of(new OpenApiDocument(new DocumentFiles(file, loader))) : Optional.empty(),
                    issues);
        } catch (BrokenDocumentException e) {
            return failure(e.flaw());
        } catch (IOException e) {
            return failure(new Flaw(given, 0, "", "The file cannot be read: " + e.getMessage() + "."));
        }
    }

    private static Result<OpenApiDocument> failure(Flaw flaw) {
        return new Result<>(Optional.empty(), List.of(Issue.of(Issue.Severity.ERROR, flaw)));
    }

    /** Builds a {@link DocumentReader}. Not thread-safe. A wrong argument throws {@link IllegalArgumentException} at once. */
    public static final class Builder {
        private final Map<String, String> registered = new HashMap<>();
        private final Set<String> allowedHosts = new HashSet<>();
        private int maxSize = FileLoader.DEFAULT_MAX_SIZE;
        private boolean loose;
        private boolean yaml = true;

        private Builder() {}

        /** Makes a missing title or version a warning. By default it is an error. */
        public Builder loose(boolean loose) {
            this.loose = loose;
            return this;
        }

        /** Reads YAML as well as JSON, which is the default. */
        public Builder allowYaml(boolean allow) {
            this.yaml = allow;
            return this;
        }

        /** Supplies the JSON or YAML text that references to this URI lead to. */
        public Builder reference(String uri, String text) {
            registered.put(requireNonNull(uri, "uri"), requireNonNull(text, "text"));
            return this;
        }

        /** Lets documents be fetched from these hosts. By default nothing is fetched from the network. */
        public Builder allowedHosts(String... hosts) {
            Arrays.stream(hosts).forEach(host -> allowedHosts.add(host.toLowerCase(Locale.ROOT)));
            return this;
        }

        /** Limits the bytes of each file. The default is 64 MB. */
        public Builder maxDocumentSize(int bytes) {
            if (bytes <= 0) {
                throw new IllegalArgumentException("maxDocumentSize must be positive, but is " + bytes);
            }
            maxSize = bytes;
            return this;
        }

        /** Returns the reader. */
        public DocumentReader build() {
            return new DocumentReader(this);
        }
    }
}
