package io.openapivalidation.document;

import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.FileLoader;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SourceFile;
import io.openapivalidation.internal.tree.SpecVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads documents in JSON or YAML. Immutable and thread-safe. A failure is a result, not an exception. */
public final class DocumentReader {
    private interface Source {
        SourceFile load() throws IOException;
    }

    private final FileLoader loader;
    private final boolean loose;

    private DocumentReader(Builder builder) {
        this.loader = new FileLoader(builder.registered, builder.allowedHosts, builder.maxSize);
        this.loose = builder.loose;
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
        String uri = FileLoader.uriOf(location);
        String name = uri.substring(uri.lastIndexOf('/') + 1);
        return read(name, () -> loader.load(uri, name));
    }

    /** Reads text. */
    public Result<OpenApiDocument> readText(String text) {
        return read("openapi", () -> loader.parse(FileLoader.IN_MEMORY, "openapi", text));
    }

    private Result<OpenApiDocument> read(String name, Source source) {
        try {
            SourceFile file = source.load();
            SpecVersion.of(file.root());
            List<Issue> issues = new ArrayList<>();
            file.flaws().forEach(flaw -> issues.add(issue(Issue.Severity.WARNING, flaw)));
            boolean usable = true;
            for (String field : List.of("title", "version")) {
                Node info = file.root().get("info");
                if (!info.has(field)) {
                    issues.add(issue(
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
        return new Result<>(Optional.empty(), List.of(issue(Issue.Severity.ERROR, flaw)));
    }

    private static Issue issue(Issue.Severity severity, Flaw flaw) {
        return new Issue(severity, flaw.pointer(), flaw.message(), flaw.file(), flaw.line());
    }

    /** Builds a {@link DocumentReader}. Not thread-safe. */
    public static final class Builder {
        private final Map<String, String> registered = new HashMap<>();
        private final Set<String> allowedHosts = new HashSet<>();
        private int maxSize = FileLoader.DEFAULT_MAX_SIZE;
        private boolean loose;

        private Builder() {}

        /** Makes a missing title or version a warning. By default it is an error. */
        public Builder loose(boolean loose) {
            this.loose = loose;
            return this;
        }

        /** Supplies the text that references to this URI lead to. */
        public Builder register(String uri, String text) {
            registered.put(uri, text);
            return this;
        }

        /** Lets documents be fetched from this host. By default nothing is fetched from the network. */
        public Builder allowHost(String host) {
            allowedHosts.add(host.toLowerCase(Locale.ROOT));
            return this;
        }

        /** Limits the bytes of each file. The default is 64 MB. */
        public Builder maxSize(int bytes) {
            maxSize = bytes;
            return this;
        }

        /** Returns the reader. */
        public DocumentReader build() {
            return new DocumentReader(this);
        }
    }
}
