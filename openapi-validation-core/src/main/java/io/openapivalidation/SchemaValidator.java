package io.openapivalidation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.document.Issue;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.json.JavaValues;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.schema.Coercion;
import io.openapivalidation.internal.schema.CompiledSchema;
import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.schema.ValueWalk;
import io.openapivalidation.internal.schema.format.Formats;
import io.openapivalidation.internal.schema.model.Dialect;
import io.openapivalidation.internal.schema.model.Direction;
import io.openapivalidation.internal.schema.model.SchemaOptions;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.FileLoader;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SourceFile;
import io.openapivalidation.internal.tree.SpecVersion;
import io.openapivalidation.report.ErrorCode;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.spi.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks values against one schema: a bare JSON Schema from {@link #builder()}, or a document's component from {@link
 * OpenApiValidator#schema}. Immutable and thread-safe.
 *
 * <p>A value is a {@code Map}, a {@code List}, a bean, a tree of Jackson 2 or 3, a scalar or null. A violation has the code {@code INVALID_BODY},
 * and its location is a JSON Pointer into the value.
 */
public final class SchemaValidator {
    private static final Subject VALUE = Subject.body(ErrorCode.INVALID_BODY, "", "The value");

    /** The drafts of JSON Schema, and the dialect of OpenAPI 3.0. That of OpenAPI 3.1 is draft 2020-12. */
    public enum Draft {
        /** Draft 4. */
        DRAFT_4,
        /** Draft 6. */
        DRAFT_6,
        /** Draft 7. */
        DRAFT_7,
        /** Draft 2019-09. */
        DRAFT_2019_09,
        /** Draft 2020-12. */
        DRAFT_2020_12,
        /** The Schema Object of OpenAPI 3.0, with {@code nullable} and {@code discriminator}. It ignores {@code $schema}. */
        OPENAPI_3_0
    }

    private final Schemas schemas;
    private final Node node;
    private final CompiledSchema schema;
    private final List<Issue> warnings;

    SchemaValidator(Schemas schemas, Node node, List<Issue> warnings) {
        this.warnings = warnings;

        this.schemas = schemas;
        this.node = node;
        this.schema = schemas.compile(node, Direction.NONE);
    }

    /** Starts a validator for a bare JSON Schema. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Returns what a bare schema leaves unchecked, such as an unknown type or format. They have been logged once. The warnings
     * for a document's component are among {@link OpenApiValidator#warnings()} instead.
     */
    public List<Issue> warnings() {
        return warnings;
    }

    /** Checks a value as it is. */
    public ValidationReport validate(@Nullable Object value) {
        return check(() -> JavaValues.toJson(value));
    }

    /** Checks JSON text. Malformed text is a violation. */
    public ValidationReport validateJson(String json) {
        return check(() -> Utf8.of(json).withoutByteOrderMark());
    }

    private ValidationReport check(Supplier<Utf8> json) {
        Findings findings = new Findings(schemas.reader().limits().maxViolations());
        try {
            schema.check(json.get(), VALUE, findings);
        } catch (MalformedException e) {
            findings.add(VALUE, e, schemas.files().specRef(node));
        } catch (LimitExceededException e) {
            findings.add(VALUE, e, schemas.files().specRef(node));
        }
        return findings.toReport();
    }

    /**
     * Returns a new value with the types that the schema asks for: text becomes a number or a boolean, these become text,
     * and a single value becomes a list. What cannot be converted stays, for {@link #validate} to report.
     *
     * @return maps, lists and scalars, of the classes that {@link ParameterValues} lists
     * @throws IllegalArgumentException if the value cannot be written as JSON, or is past a limit
     */
    public @Nullable Object coerce(@Nullable Object value) {
        return JavaValues.toJava(
                transform(value, json -> schema.accepts(json) ? json : Coercion.apply(json, schema.shape())));
    }

    /**
     * Returns a new value in which each absent property that has a default has that default.
     *
     * @return maps, lists and scalars, of the classes that {@link ParameterValues} lists
     * @throws IllegalArgumentException if the value cannot be written as JSON, or is past a limit
     */
    public @Nullable Object withDefaults(@Nullable Object value) {
        return JavaValues.toJava(transform(value, json -> new ValueWalk(schemas).withDefaults(json, schema.schema())));
    }

    /**
     * Returns, for each format, known or not, the JSON Pointers of the places in the value that it applies to.
     *
     * @throws IllegalArgumentException if the value cannot be written as JSON, or is past a limit
     */
    public Map<String, List<String>> formatLocations(@Nullable Object value) {
        return transform(value, json -> new ValueWalk(schemas).formatLocations(json, schema.schema()));
    }

    private <T> T transform(@Nullable Object value, Function<JsonNode, T> transformation) {
        try {
            return transformation.apply(schemas.reader().read(JavaValues.toJson(value)));
        } catch (MalformedException | LimitExceededException e) {
            throw new IllegalArgumentException("The value " + e.getMessage() + ".", e);
        }
    }

    /** Builds a {@link SchemaValidator}. Not thread-safe. */
    public static final class Builder {
        private interface Source {
            SourceFile load(FileLoader loader) throws IOException;
        }

        private final Map<String, String> registered = new HashMap<>();
        private final List<Format> formats = new ArrayList<>();
        private @Nullable Source source;
        private String name = "schema";
        private Draft draft = Draft.DRAFT_2020_12;
        private boolean assertFormats = true;
        private boolean extraFormats;
        private boolean fastPath = true;

        private Builder() {}

        /** Uses this JSON or YAML text as the schema. */
        public Builder schemaText(String text) {
            requireNonNull(text, "text");
            name = "schema";
            source = loader -> loader.parse(FileLoader.IN_MEMORY, name, text);
            return this;
        }

        /** Reads the schema from a JSON or YAML file, which may refer to its neighbours. */
        public Builder schema(Path file) {
            name = file.toString();
            source = loader -> loader.load(FileLoader.uriOf(file), String.valueOf(file.getFileName()));
            return this;
        }

        /** Sets the draft of a schema without {@code $schema}. The default is 2020-12. */
        public Builder draft(Draft draft) {
            this.draft = requireNonNull(draft, "draft");
            return this;
        }

        /** Supplies the JSON or YAML text that references to this URI lead to. Nothing is fetched from the network. */
        public Builder reference(String uri, String text) {
            registered.put(requireNonNull(uri, "uri"), requireNonNull(text, "text"));
            return this;
        }

        /** Adds a format, which wins over a built-in one of the same name. An unknown format passes. */
        public Builder format(Format format) {
            formats.add(requireNonNull(format, "format"));
            return this;
        }

        /** Checks formats, which is the default. If false, {@code format} is only a comment, as in JSON Schema itself. */
        public Builder assertFormats(boolean check) {
            assertFormats = check;
            return this;
        }

        /** Also checks the formats that no specification defines, such as {@code iban}. Off by default. */
        public Builder extraFormats(boolean check) {
            extraFormats = check;
            return this;
        }

        /** Accepts valid JSON straight from its bytes, which is the default. It changes the speed and no verdict. */
        public Builder fastPath(boolean enabled) {
            fastPath = enabled;
            return this;
        }

        /**
         * Reads and compiles the schema, and logs its warnings.
         *
         * @throws InvalidDocumentException if it cannot be read, or has a dangling reference or a bad pattern
         * @throws IllegalStateException if no schema is set
         */
        public SchemaValidator build() {
            if (source == null) {
                throw new IllegalStateException(
                        "No schema is set: call schema(...) or schemaText(...) before build().");
            }
            FileLoader loader = new FileLoader(registered, Set.of(), FileLoader.DEFAULT_MAX_SIZE);
            boolean openApi = draft == Draft.OPENAPI_3_0;
            SchemaOptions options = new SchemaOptions(
                    new Formats(List.copyOf(formats), extraFormats), assertFormats, false, openApi, false, false);
            try {
                DocumentFiles files = new DocumentFiles(source.load(loader), loader);
                if (!files.root().json().isObject() && !files.root().json().isBoolean()) {
                    throw files.root().broken("A schema must be an object, true or false.");
                }
                Dialect dialect =
                        openApi ? Dialect.of(SpecVersion.V3_0) : Dialect.of(Dialect.Draft.valueOf(draft.name()));
                Schemas schemas = new Schemas(files, dialect, options, Limits.DEFAULTS, fastPath);
                Issues.throwIfAny(schemas.inspect(List.of(files.root())));
                return new SchemaValidator(schemas, files.root(), Loader.logWarningsOf(schemas));
            } catch (BrokenDocumentException e) {
                throw Issues.invalid(List.of(e.flaw()));
            } catch (IOException e) {
                throw Issues.invalid(
                        List.of(new Flaw(name, 0, "", "The file cannot be read: " + e.getMessage() + ".")));
            }
        }
    }
}
