package io.openapivalidation.internal.parameter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.lazy.Lazy;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.schema.CompiledSchema;
import io.openapivalidation.internal.schema.Shape;
import io.openapivalidation.internal.schema.model.Direction;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One parameter or header of an operation. Thread-safe. */
public final class Parameter {
    private final Node node;
    private final String name;
    private final Location location;
    private final Style style;
    private final boolean required;
    private final boolean unreadable;
    private final boolean setCookie;
    private final EmptyValue emptyValue;
    private final @Nullable MediaType content;
    private final CompiledSchema schema;
    private final Subject subject;
    private final Lazy<Field> field;
    private final Lazy<String> specRef;

    /** Reads a Parameter Object, or a Header Object, which has its name from elsewhere. */
    public Parameter(Node node, String name, Location location, Direction direction, DocumentContext document) {
        this.node = node;
        this.name = name;
        this.location = location;
        this.required = node.isTrue("required") || location == Location.PATH;
        this.setCookie = name.equalsIgnoreCase("Set-Cookie");
        this.emptyValue = EmptyValue.of(node, document.version());
        List<Node> media = node.get("content").members();
        if (media.isEmpty()) {
            this.content = null;
            this.unreadable = DocumentContext.isUnreadable(node);
            this.style = Style.of(node, location, document.version());
            this.schema = document.schema(
                    document.version() == SpecVersion.V2_0 && !unreadable ? node : node.get("schema"), direction);
        } else {
            this.content = Objects.requireNonNullElse(
                    MediaType.parse(media.get(0).name()), new MediaType("text/plain", Map.of()));
            this.style = new Style(Style.Kind.FORM, false, ',');
            Node mediaType = document.follow(media.get(0));
            this.unreadable = DocumentContext.isUnreadable(mediaType);
            this.schema = document.schema(mediaType.get("schema"), direction);
        }
        this.subject = location.subject(name).fromText(content == null || !content.isJson());
        this.field = new Lazy<>(() -> new Field(name, style, schema.shape()));
        this.specRef = new Lazy<>(() -> document.specRef(node));
    }

    public String name() {
        return name;
    }

    public Location location() {
        return location;
    }

    public Style style() {
        return style;
    }

    public Node node() {
        return node;
    }

    public CompiledSchema schema() {
        return schema;
    }

    public boolean isRequired() {
        return required;
    }

    boolean isJson() {
        return content != null && content.isJson();
    }

    Field field() {
        return field.get();
    }

    /** Each check returns the converted value, or null if it is absent or cannot be read. */
    @Nullable
    JsonNode checkPath(@Nullable String raw, Findings findings) {
        return check(() -> raw == null ? null : readPath(raw), subject, findings);
    }

    boolean acceptsPath(String raw) {
        try {
            JsonNode value = readPath(raw);
            return value != null && schema.accepts(value);
        } catch (MalformedException | LimitExceededException e) {
            return false;
        }
    }

    @Nullable
    JsonNode checkPairs(Pairs pairs, Predicate<String> named, Findings findings) {
        if (emptyValue.settles(pairs.values(name), subject, specRef::get, findings)) {
            return null;
        }
        if (maySpreadOver(pairs) && !pairs.names().stream().allMatch(key -> named.test(key) && !field().names(key))) {
            findings.unchecked(UncheckedReason.DOCUMENT_FLAW);
            return null;
        }
        return check(() -> readPairs(pairs, named), subject, findings);
    }

    /** Returns whether a flaw hides if this is an object whose properties are among these pairs. */
    boolean maySpreadOver(Pairs pairs) {
        Shape shape = schema.shape();
        return shape.isIncomplete()
                && style.explode()
                && style.kind() != Style.Kind.DEEP_OBJECT
                && (shape.isUntyped() || shape.asksFor(JsonType.OBJECT))
                && pairs.values(name).isEmpty();
    }

    @Nullable
    JsonNode checkHeader(List<String> lines, Findings findings) {
        if (setCookie && content != null && lines.size() > 1) {
            // OpenAPI 3.2 has one text with a line for each cookie; older documents describe one cookie.
            List<String> whole = List.of(String.join("\n", lines));
            Findings trial = new Findings(1);
            check(() -> readHeader(whole), subject, trial);
            if (!trial.hasErrors()) {
                return check(() -> readHeader(whole), subject, findings);
            }
        }

        if (location == Location.RESPONSE_HEADER
                && lines.size() > 1
                && schema.shape().asksFor(JsonType.STRING)) {
            // Servers repeat Set-Cookie, Link and Vary, and documents describe one line.
            lines.forEach(line -> checkHeader(List.of(line), findings));
            return null;
        }
        return check(() -> readHeader(lines), subject, findings);
    }

    /** Checks a header of a multipart body's part, and blames the part. */
    public void checkPartHeader(@Nullable String line, Subject part, Findings findings) {
        Findings own = new Findings(1);
        checkHeader(Stream.ofNullable(line).toList(), own);
        ValidationReport report = own.report().build();
        report.unchecked().forEach(findings::unchecked);
        for (Violation violation : report.violations()) {
            String reason = "h" + violation.message().substring(1);
            findings.add(part.violation(violation.keyword(), "is a part whose " + reason, violation.specRef()));
        }
    }

    private @Nullable JsonNode check(Supplier<@Nullable JsonNode> reading, Subject about, Findings findings) {
        if (unreadable) {
            findings.unchecked(UncheckedReason.DOCUMENT_FLAW);
        }
        try {
            JsonNode value = reading.get();
            if (value != null) {
                schema.check(value, about, findings);
            } else if (required) {
                findings.add(about.violation("required", "is required, but is missing", specRef.get()));
            }
            return value;
        } catch (MalformedException e) {
            findings.add(about, e, specRef.get());
        } catch (LimitExceededException e) {
            findings.add(about, e, specRef.get());
        }
        return null;
    }

    private @Nullable JsonNode readPath(String raw) {
        if (content != null) {
            return readContent(List.of(raw), Escaping.PERCENT);
        }
        Delimited delimited = new Delimited(style, Escaping.PERCENT, schema.shape());
        if (style.kind() == Style.Kind.LABEL) {
            if (!raw.startsWith(".")) {
                throw new MalformedException("must start with a dot");
            }
            return delimited.read(raw.substring(1), style.explode() ? ".," : ",.");
        }
        if (style.kind() != Style.Kind.MATRIX) {
            return delimited.read(raw);
        }
        Pairs pairs =
                Pairs.parse(raw, ';', Escaping.PERCENT, schema.shape().reader().limits());
        JsonNode value = raw.startsWith(";") ? field().read(pairs, Escaping.PERCENT, key -> false) : null;
        if (value == null) {
            throw new MalformedException(
                    "must be written as ;" + (field().spreads() ? "property" : SafeText.name(name)) + "=value");
        }
        return value;
    }

    private @Nullable JsonNode readPairs(Pairs pairs, Predicate<String> named) {
        Escaping escaping = location == Location.QUERY ? Escaping.QUERY : Escaping.PERCENT;
        if (content != null) {
            return readContent(pairs.values(name), escaping);
        }
        JsonNode value = field().read(pairs, style.kind() == Style.Kind.COOKIE ? Escaping.NONE : escaping, named);
        // An object that spreads leaves no trace when it is empty.
        boolean emptyObject = value == null && required && field().spreads();
        return emptyObject ? JsonNodeFactory.instance.objectNode() : value;
    }

    private @Nullable JsonNode readHeader(List<String> lines) {
        if (content != null || lines.isEmpty()) {
            return readContent(lines, Escaping.HEADER);
        }
        Shape shape = schema.shape();
        if (lines.size() > 1
                && !shape.asksFor(JsonType.ARRAY)
                && !shape.asksFor(JsonType.OBJECT)
                && !shape.isUnknown()
                && !unreadable) {
            throw Field.sentTwice();
        }
        if (setCookie) {
            // Each line is one cookie, written name=value, whose Expires date has a comma.
            return new Delimited(new Style(style.kind(), true, '\n'), Escaping.HEADER, shape)
                    .read(String.join("\n", lines));
        }
        String joined = lines.size() == 1 ? lines.get(0) : String.join(String.valueOf(style.separator()), lines);
        return new Delimited(style, Escaping.HEADER, shape).read(joined);
    }

    private @Nullable JsonNode readContent(List<String> raw, Escaping escaping) {
        if (raw.isEmpty()) {
            return null;
        }
        if (raw.size() > 1) {
            throw Field.sentTwice();
        }
        String text = escaping.decode(raw.get(0));
        Shape shape = schema.shape();
        if (content != null && content.isForm()) {
            Pairs pairs = Pairs.ofQuery(text, shape.reader().limits());
            return new Form(shape, Map.of()).read(pairs, Escaping.QUERY, subject, new Findings(1));
        }
        return (isJson() ? Conversion.JSON : Conversion.BY_SCHEMA).apply(text, shape);
    }
}
