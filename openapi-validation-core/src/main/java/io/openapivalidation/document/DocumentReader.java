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

/** Reads documents of version 2.0 to 3.2, in JSON or YAML, told apart by their content. Immutable and thread-safe. A failure is a result, not an exception. */
public final class DocumentReader {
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
        return read(FileLoader.uriOf(file));
    }

    /** Reads from a file's path or a URI, such as {@code classpath:openapi.yaml}. */
    public Result<OpenApiDocument> read(String location) {
        String uri;
        try {
            uri = FileLoader.uriOf(location);
        } catch (InvalidPathException e) {
            return failure(new Flaw(location, 0, "", "This is neither a file's path nor a URI."));
        }
        String last = uri.substring(uri.lastIndexOf('/') + 1);
        String name = Objects.requireNonNullElse(Percent.decode(last), last);
        return read(name, () -> loader.load(uri, name));
    }

    /** Reads text. */
    public Result<OpenApiDocument> readText(String text) {
        return read("openapi", () -> loader.parse(FileLoader.IN_MEMORY, "openapi", text));
    }

    private Result<OpenApiDocument> read(String name, Source source) {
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
            return failure(new Flaw(name, 0, "", "The file cannot be read: " + e.getMessage() + "."));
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
