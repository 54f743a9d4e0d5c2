package io.openapivalidation.internal.body;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Headers;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.json.JavaValues;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.limit.TreeMemory;
import io.openapivalidation.internal.parameter.Escaping;
import io.openapivalidation.internal.parameter.Pairs;
import io.openapivalidation.internal.schema.Coercion;
import io.openapivalidation.internal.schema.CompiledSchema;
import io.openapivalidation.internal.schema.Shape;
import io.openapivalidation.internal.schema.UndeclaredProperties;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.report.UncheckedReason;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks the content of one body whose media type is settled. */
final class BodyCheck {
    private static final Pattern LENGTH = Pattern.compile("[0-9]{1,18}");

    private final Content.Choice choice;
    private final Side side;
    private final DocumentContext document;
    private final Findings findings;
    private final Subject subject;
    private UnaryOperator<JsonNode> fieldEdit = UnaryOperator.identity();

    BodyCheck(Content.Choice choice, Side side, DocumentContext document, Findings findings) {
        this.choice = choice;
        this.side = side;
        this.document = document;
        this.findings = findings;
        this.subject = side.body();
    }

    BodyCheck editingFields(UnaryOperator<JsonNode> edit) {
        fieldEdit = edit;
        return this;
    }

    void check(Headers headers, Body body) {
        findings.enterBody(choice.facts());
        try {
            if (choice.reading() == Reading.FLAWED) {
                findings.unchecked(UncheckedReason.DOCUMENT_FLAW);
            } else if (body instanceof Body.Value value) {
                checkValue(value.value());
            } else if (choice.reading() == Reading.IMPOSSIBLE) {
                findings.unchecked(UncheckedReason.NO_DECODER);
            } else if (choice.reading() == Reading.LENGTH) {
                checkLength(headers, body);
            } else if (choice.reading() != Reading.NOTHING) {
                checkContent(headers, body);
            }
        } catch (MalformedException e) {
            findings.add(subject, e, specRef());
        } catch (LimitExceededException e) {
            findings.add(subject, e, specRef());
        } catch (Bytes.TooLargeException e) {
            findings.add(
                    side.oversizedBody(),
                    new LimitExceededException("must be at most " + maxSize() + " bytes"),
                    specRef());
        }
    }

    private void checkContent(Headers headers, Body body) {
        if (body instanceof Body.Parts parts && choice.reading() == Reading.MULTIPART) {
            multipart().check(parts.parts());
        } else if (body instanceof Body.Bytes bytes) {
            checkEncoded(headers, new Bytes(bytes.array(), 0, bytes.length()));
        } else {
            findings.unchecked(UncheckedReason.BODY_UNAVAILABLE);
        }
    }

    private void checkEncoded(Headers headers, Bytes sent) {
        Charset charset;
        try {
            charset = choice.actual().charset();
        } catch (IllegalArgumentException e) {
            findings.add(side.header("Content-Type")
                    .violation("content", "must name a known charset, such as UTF-8", specRef()));
            return;
        }
        Bytes inflated = sent.inflate(headers.all("Content-Encoding"), maxSize());
        if (inflated != null) {
            checkBytes(inflated, charset);
        } else if (side == Side.RESPONSE) {
            findings.unchecked(UncheckedReason.CONTENT_ENCODING);
        } else {
            // Most servers ignore a coding that they do not know, so naming one must not switch the check off.
            try {
                checkBytes(sent, charset);
            } catch (MalformedException e) {
                findings.add(side.header("Content-Encoding")
                        .violation("content", "must be gzip or deflate, or be left out", specRef()));
            }
        }
    }

    private void checkBytes(Bytes bytes, @Nullable Charset charset) {
        switch (choice.reading()) {
            case JSON -> checkJson(bytes.presumedUtf8(charset));
            case SEQUENCE ->
                new Sequences(choice.media(), document.schemas().reader(), subject, findings)
                        .check(bytes.utf8(charset), choice.actual());
            case MULTIPART ->
                multipart()
                        .check(MultipartParser.parse(
                                bytes, choice.actual(), document.options().limits()));
            case FORM -> checkForm(bytes, charset == null ? UTF_8 : charset);
            case CUSTOM -> checkValue(bytes.decode(requireNonNull(choice.decoder()), choice.header(), choice.actual()));
            default ->
                schema().check(
                                Coercion.fromTextOrJson(bytes.text(charset), schema().shape()),
                                subject.fromText(true),
                                findings);
        }
    }

    private void checkJson(Utf8 json) {
        if (side == Side.REQUEST && document.options().coerceJsonBodies()) {
            JsonNode sent = document.schemas().reader().read(json);
            Shape shape = schema().shape();
            schema().check(schema().accepts(sent) ? sent : Coercion.apply(sent, shape), subject, findings);
        } else {
            schema().check(json, subject, findings);
        }
        double rate = document.options().undeclaredPropertiesRate();
        if (rate > 0 && ThreadLocalRandom.current().nextDouble() < rate) {
            findUndeclaredProperties(json);
        }
    }

    private void findUndeclaredProperties(Utf8 json) {
        try {
            TreeMemory.holding(
                    json.length(),
                    () -> new UndeclaredProperties(document.schemas(), findings)
                            .find(document.schemas().reader().read(json), List.of(schema().schema()), subject));
        } catch (LimitExceededException tooLarge) {
            // The body has its verdict, which a mere sample must not change.
        }
    }

    private void checkForm(Bytes bytes, Charset charset) {
        Escaping escaping = Escaping.form(charset);
        Pairs pairs = Pairs.parse(
                bytes.text(charset), '&', escaping, document.options().limits());
        Subject fields = subject.fromText(true);
        schema().check(
                        fieldEdit.apply(choice.media().form().get().read(pairs, escaping, fields, findings)),
                        fields,
                        findings);
    }

    private void checkValue(@Nullable Object value) {
        Utf8 json = JavaValues.toJson(value);
        Media media = choice.media();
        if (media.schema() != null) {
            media.schema().check(json, subject, findings);
        }
        if (media.itemSchema() != null) {
            JsonNode items = document.schemas().reader().read(json);
            for (int i = 0; i < (items.isArray() ? items.size() : 1); i++) {
                media.itemSchema().check(items.isArray() ? items.get(i) : items, subject.at(i), findings);
            }
        }
    }

    private void checkLength(Headers headers, Body body) {
        String declared = headers.first("Content-Length").orElse("").strip();
        if (!headers.all("Content-Encoding").isEmpty() && side == Side.RESPONSE) {
            findings.unchecked(UncheckedReason.CONTENT_ENCODING);
        } else if (body instanceof Body.Bytes bytes) {
            Binary.checkSize(bytes.length(), schema().shape(), subject, document, findings);
        } else if (LENGTH.matcher(declared).matches()) {
            Binary.checkSize(Long.parseLong(declared), schema().shape(), subject, document, findings);
        } else {
            findings.unchecked(UncheckedReason.BODY_UNAVAILABLE);
        }
    }

    private MultipartCheck multipart() {
        return new MultipartCheck(choice.media(), subject.fromText(true), maxSize(), document, findings, fieldEdit);
    }

    private CompiledSchema schema() {
        return requireNonNull(choice.media().schema());
    }

    private int maxSize() {
        return side.maxSize(document.options().limits());
    }

    private String specRef() {
        return document.specRef(choice.media().node());
    }
}
