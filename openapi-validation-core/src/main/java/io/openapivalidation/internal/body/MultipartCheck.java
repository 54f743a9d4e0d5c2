package io.openapivalidation.internal.body;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.http.Part;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.json.JavaValues;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.parameter.Escaping;
import io.openapivalidation.internal.parameter.Form;
import io.openapivalidation.internal.parameter.Pairs;
import io.openapivalidation.internal.schema.Coercion;
import io.openapivalidation.internal.schema.CompiledSchema;
import io.openapivalidation.internal.schema.Shape;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.spi.BodyDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the parts of one multipart body. A file is not opened unless its schema looks inside it. */
final class MultipartCheck {
    private static final MediaType PLAIN_TEXT = new MediaType("text/plain", Map.of());

    private final Media media;
    private final Subject subject;
    private final DocumentContext document;
    private final Findings findings;
    private final UnaryOperator<JsonNode> fieldEdit;
    private int bytesLeft;
    private int standIns;

    MultipartCheck(
            Media media,
            Subject subject,
            int maxSize,
            DocumentContext document,
            Findings findings,
            UnaryOperator<JsonNode> fieldEdit) {
        this.fieldEdit = fieldEdit;
        this.media = media;
        this.subject = subject;
        this.bytesLeft = maxSize;
        this.document = document;
        this.findings = findings;
    }

    void check(List<Part> parts) {
        Limits limits = document.options().limits();
        if (parts.size() > limits.maxParameters()) {
            throw limits.tooMany("parts");
        }
        CompiledSchema schema = media.schema();
        if (schema != null && media.itemSchema() == null && schema.shape().asksFor(JsonType.OBJECT)) {
            schema.check(fieldEdit.apply(byName(parts, schema.shape(), limits)), subject, findings);
        } else {
            checkByPosition(parts);
        }
    }

    private JsonNode byName(List<Part> parts, Shape shape, Limits limits) {
        Map<String, List<Part>> groups = new LinkedHashMap<>();
        parts.stream()
                .filter(part -> !isUnusedFileInput(part))
                .forEach(part -> groups.computeIfAbsent(part.name(), name -> new ArrayList<>())
                        .add(part));
        Pairs fields = new Pairs(limits);
        ObjectNode others = JsonNodeFactory.instance.objectNode();
        groups.forEach((name, group) -> {
            group.forEach(part -> checkEncoding(part, media.encodings().get(name), subject.at(name)));
            Shape property = shape.property(name);
            try {
                if (!property.isBinary()
                        && !property.item(0).isBinary()
                        && group.stream().allMatch(MultipartCheck::isField)) {
                    group.forEach(part -> fields.add(name, text(part)));
                } else {
                    others.set(name, values(group, property, subject.at(name)));
                }
            } catch (MalformedException e) {
                throw e.under(name);
            }
        });
        ObjectNode object = media.form().get().read(fields, Escaping.NONE, subject, findings);
        for (Map.Entry<String, JsonNode> other : others.properties()) {
            if (object.replace(other.getKey(), other.getValue()) != null) {
                throw new MalformedException(List.of(other.getKey()), "must be sent only once");
            }
        }
        return object;
    }

    private void checkByPosition(List<Part> parts) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        for (Part part : parts) {
            int index = array.size();
            if (!media.positional().isEmpty()) {
                checkEncoding(
                        part,
                        media.positional()
                                .get(Math.min(index, media.positional().size() - 1)),
                        subject.at(index));
            }
            CompiledSchema item = media.itemSchema();
            Shape shape = item != null
                    ? item.shape()
                    : requireNonNull(media.schema()).shape().item(index);
            array.add(item(part, shape, index, subject));
            if (item != null) {
                item.check(array.get(index), subject.at(index), findings);
            }
        }
        if (media.schema() != null) {
            media.schema().check(array, subject, findings);
        }
    }

    private JsonNode values(List<Part> group, Shape shape, Subject about) {
        if (group.size() == 1 && (!shape.asksFor(JsonType.ARRAY) || shape.asksForScalar())) {
            return value(group.get(0), shape, about);
        }
        if (!shape.asksFor(JsonType.ARRAY) && !shape.isAbsent() && !shape.isUnknown()) {
            throw new MalformedException("must be sent only once");
        }
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        group.forEach(part -> array.add(item(part, shape.item(array.size()), array.size(), about)));
        // One JSON part may hold the whole list.
        return array.size() == 1 && array.get(0).isArray() ? shape.best(List.of(array.get(0), array)) : array;
    }

    private JsonNode item(Part part, Shape shape, int index, Subject list) {
        try {
            return value(part, shape, list.at(index));
        } catch (MalformedException e) {
            throw e.under(index);
        }
    }

    private JsonNode value(Part part, Shape shape, Subject about) {
        MediaType type = typeOf(part);
        if (shape.isBinary()
                || shape.isUnknown()
                || shape.refusesAll()
                || (part.fileName() != null && shape.takesAnyText())) {
            Binary.checkSize(part.size(), shape, about, document, findings);
            return standIn(shape, about);
        }
        for (BodyDecoder decoder : document.options().decoders()) {
            if (decoder.supports(type.type())) {
                Object decoded =
                        read(part).decode(decoder, part.headers().getOrDefault("Content-Type", type.type()), type);
                return shape.reader().read(JavaValues.toJson(decoded));
            }
        }
        if (type.isJson()) {
            return shape.reader().read(read(part).utf8(charsetOf(type)));
        }
        // Only the document can excuse a part: a sender who mislabels one must not get past its schema.
        if (!shape.asksForScalar()
                && isDeclaredAs(part.name(), type)
                && !type.type().equals("text/plain")) {
            findings.unchecked(UncheckedReason.NO_DECODER);
            return standIn(shape, about);
        }
        return Coercion.fromTextOrJson(text(part), shape);
    }

    /** Takes the place of content that is not read, so that the part still counts as present. */
    private JsonNode standIn(Shape shape, Subject about) {
        if (!shape.isAbsent() && !shape.refusesAll() && !shape.takesAnyText()) {
            findings.excuse(about);
        }
        return TextNode.valueOf("part " + standIns++);
    }

    private boolean isDeclaredAs(String name, MediaType type) {
        return Stream.concat(Stream.ofNullable(media.encodings().get(name)), media.positional().stream())
                .flatMap(encoding -> encoding.contentTypes().stream())
                .anyMatch(range -> range.includes(type));
    }

    private void checkEncoding(Part part, Form.@Nullable Encoding encoding, Subject about) {
        if (encoding == null) {
            return;
        }
        encoding.headers()
                .forEach(header -> header.checkPartHeader(part.headers().get(header.name()), about, findings));
        // A browser cannot give a plain field a type.
        boolean typed = part.fileName() != null || part.headers().containsKey("Content-Type");
        List<MediaType> allowed = encoding.contentTypes();
        if (typed && !allowed.isEmpty() && allowed.stream().noneMatch(range -> range.includes(typeOf(part)))) {
            String types = Wording.list(allowed.stream().map(MediaType::type).toList(), "or");
            findings.add(about.violation(
                    "contentType",
                    "must be a part of type " + types,
                    encoding.specRef().get()));
        }
    }

    /** A browser sends a file input that was left empty as a file with no name and no bytes. */
    private static boolean isUnusedFileInput(Part part) {
        return "".equals(part.fileName()) && part.size() == 0;
    }

    private static boolean isField(Part part) {
        return part.fileName() == null && typeOf(part).type().equals("text/plain");
    }

    private static MediaType typeOf(Part part) {
        return Objects.requireNonNullElse(MediaType.parse(part.headers().getOrDefault("Content-Type", "")), PLAIN_TEXT);
    }

    private String text(Part part) {
        return read(part).text(charsetOf(typeOf(part)));
    }

    private static @Nullable Charset charsetOf(MediaType type) {
        try {
            return type.charset();
        } catch (IllegalArgumentException e) {
            throw new MalformedException("must be a part in a known charset, such as UTF-8");
        }
    }

    private Bytes read(Part part) {
        try (InputStream in = part.content().open()) {
            Bytes bytes = Bytes.read(in, bytesLeft);
            bytesLeft -= bytes.length;
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
