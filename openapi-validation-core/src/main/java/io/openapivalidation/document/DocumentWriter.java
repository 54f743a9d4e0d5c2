package io.openapivalidation.document;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.openapivalidation.internal.text.AtomicFile;
import io.openapivalidation.internal.text.SafeText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Writes a document's entry file as JSON or YAML. Key order, extensions and numbers are kept exactly; comments and anchors
 * are not. Immutable and thread-safe.
 */
public final class DocumentWriter {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final Function<JsonNode, String> format;

    private DocumentWriter(Function<JsonNode, String> format) {
        this.format = format;
    }

    /** Returns a writer of YAML that parsers of both 1.1 and 1.2 read alike. */
    public static DocumentWriter yaml() {
        return new DocumentWriter(YamlText::of);
    }

    /** Returns a writer of JSON on one line. */
    public static DocumentWriter compactJson() {
        return new DocumentWriter(JsonNode::toString);
    }

    /**
     * Returns a writer of JSON that is indented by this many spaces.
     *
     * @throws IllegalArgumentException unless that is from 1 to 16
     */
    public static DocumentWriter json(int indent) {
        if (indent < 1 || indent > 16) {
            throw new IllegalArgumentException("The indent must be from 1 to 16, but is " + indent + ".");
        }
        DefaultIndenter lines = new DefaultIndenter(" ".repeat(indent), "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        DefaultPrettyPrinter printer =
                new DefaultPrettyPrinter(separators).withObjectIndenter(lines).withArrayIndenter(lines);
        return new DocumentWriter(tree -> {
            try {
                return MAPPER.writer(printer).writeValueAsString(tree) + "\n";
            } catch (JsonProcessingException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Reads a document loosely, and writes it as the target's extension asks: {@code .json}, {@code .yaml} or {@code .yml}. */
    public static Result<Path> convert(Path source, Path target) {
        String name = target.toString().toLowerCase(Locale.ROOT);
        if (!name.matches("(?s).*\\.(json|ya?ml)")) {
            return failure(target, "The name must end in .json, .yaml or .yml.");
        }
        Result<OpenApiDocument> read =
                DocumentReader.builder().loose(true).build().read(source);
        Optional<Result<Path>> written =
                read.value().map(document -> (name.endsWith(".json") ? json(2) : yaml()).write(document, target));
        return new Result<>(
                written.flatMap(Result::value),
                Stream.concat(read.issues().stream(), written.stream().flatMap(result -> result.issues().stream()))
                        .toList());
    }

    /** Returns the document as text. */
    public String write(OpenApiDocument document) {
        return format.apply(document.files().root().json());
    }

    /** Writes the document in UTF-8. The file is replaced in one step, so a failure leaves the old one whole. */
    public Result<Path> write(OpenApiDocument document, Path file) {
        try {
            AtomicFile.write(file, write(document));
            return new Result<>(Optional.of(file), List.of());
        } catch (IOException e) {
            return failure(
                    file,
                    "The file cannot be written: "
                            + (e instanceof NoSuchFileException
                                    ? "its folder does not exist"
                                    : SafeText.of(e.toString(), 200))
                            + ".");
        }
    }

    private static Result<Path> failure(Path file, String message) {
        return new Result<>(
                Optional.empty(), List.of(new Issue(Issue.Severity.ERROR, "", message, file.toString(), 0)));
    }
}
