package io.openapivalidation.internal.body;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.lazy.Lazy;
import io.openapivalidation.internal.parameter.Form;
import io.openapivalidation.internal.schema.CompiledSchema;
import io.openapivalidation.internal.text.HeaderValue;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a {@code content} map.
 *
 * @param key the media type or range as its author wrote it
 * @param itemSchema what each item of a sequence must meet
 * @param positional the encodings of a multipart body's parts by position; the last one stands for all further parts
 */
public record Media(
        String key,
        MediaType range,
        Node node,
        @Nullable CompiledSchema schema,
        @Nullable CompiledSchema itemSchema,
        Map<String, Form.Encoding> encodings,
        List<Form.Encoding> positional,
        Lazy<Form> form) {

    /** Reads a {@code content} map. */
    public static List<Media> allOf(Node content, Side side, DocumentContext document) {
        List<Media> all = new ArrayList<>();
        for (Node entry : content.members()) {
            Node node = document.follow(entry);
            CompiledSchema schema = schemaAt(node.get("schema"), side, document);
            CompiledSchema itemSchema = schemaAt(node.get("itemSchema"), side, document);
            boolean styled =
                    !entry.name().startsWith("multipart/") || document.version().isAtLeast(SpecVersion.V3_1);
            Map<String, Form.Encoding> encodings = Form.Encoding.allOf(node, styled, side.direction(), document);
            List<Form.Encoding> positional = Stream.concat(
                            node.get("prefixEncoding").elements().stream(), Stream.of(node.get("itemEncoding")))
                    .map(encoding -> Form.Encoding.of(encoding, false, side.direction(), document))
                    .toList();
            for (String key : Objects.requireNonNullElse(HeaderValue.split(entry.name(), ','), List.of(entry.name()))) {
                range(key, entry, document)
                        .ifPresent(range -> all.add(new Media(
                                key.strip(),
                                range,
                                node,
                                schema,
                                itemSchema,
                                encodings,
                                positional,
                                form(schema, encodings))));
            }
        }
        return all;
    }

    /** Makes the entries for Swagger 2.0, where one schema serves every media type. */
    public static List<Media> allOf(
            List<String> keys,
            Node node,
            CompiledSchema schema,
            Map<String, Form.Encoding> encodings,
            DocumentContext document) {
        return keys.stream()
                .flatMap(key -> range(key, node, document)
                        .map(range -> new Media(
                                key, range, node, schema, null, encodings, List.of(), form(schema, encodings)))
                        .stream())
                .toList();
    }

    private static Optional<MediaType> range(String key, Node place, DocumentContext document) {
        MediaType range = MediaType.parse(key);
        if (range == null) {
            document.warn(
                    place,
                    "\"" + SafeText.name(key)
                            + "\" is no media type, so no body matches it: write it as type/subtype.");
        }
        return Optional.ofNullable(range);
    }

    private static @Nullable CompiledSchema schemaAt(Node node, Side side, DocumentContext document) {
        return node.exists() ? document.schema(node, side.direction()) : null;
    }

    private static Lazy<Form> form(@Nullable CompiledSchema schema, Map<String, Form.Encoding> encodings) {
        return new Lazy<>(() -> new Form(requireNonNull(schema).shape(), encodings));
    }
}
