package io.openapivalidation.internal.body;

import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.Shape;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.tree.SpecVersion;

/** How a body is read. That follows from its actual media type and from what the schema asks for. */
public enum Reading {
    /** The document asks nothing of the content. */
    NOTHING,
    /** Only the number of bytes matters. */
    LENGTH,
    /** There is a schema, but no way to decode the content. */
    IMPOSSIBLE,
    /** A flaw of the document hides what is asked of the content. */
    FLAWED,
    CUSTOM,
    JSON,
    SEQUENCE,
    FORM,
    MULTIPART,
    TEXT;

    static Reading of(Media media, MediaType actual, boolean hasDecoder, SpecVersion version) {
        if (DocumentContext.isUnreadable(media.node())) {
            return FLAWED;
        }
        if (media.itemSchema() != null && (Sequences.isSequence(actual) || actual.isMultipart())) {
            return actual.isMultipart() ? MULTIPART : SEQUENCE;
        }
        if (media.schema() == null) {
            return media.itemSchema() == null ? NOTHING : IMPOSSIBLE;
        }
        Shape shape = media.schema().shape();
        if (hasDecoder) {
            return CUSTOM;
        }
        boolean structured = shape.asksFor(JsonType.OBJECT) || shape.asksFor(JsonType.ARRAY);
        boolean parsable = actual.isJson() || actual.isForm() || actual.isMultipart();
        boolean textual = actual.isJson() || actual.type().startsWith("text/");
        // Since 3.1, raw bytes have a schema with no type. Generators give them the format byte.
        boolean raw = shape.isBinary() || (!textual && (shape.isBase64() || (shape.isUntyped() && !parsable)));
        if (shape.isIncomplete() && (raw || (shape.isUntyped() && !actual.isJson()))) {
            return FLAWED;
        }
        if (raw && !(structured && parsable)) {
            return shape.lengths().equals(Keywords.Texts.NONE) ? NOTHING : LENGTH;
        }

        if (actual.isJson()) {
            return JSON;
        }
        if (structured) {
            return ofStructure(actual, version);
        }
        if (shape.takesAnyText()) {
            return NOTHING;
        }
        return shape.asksFor(JsonType.STRING) || actual.type().equals("text/plain") || shape.isUntyped()
                ? TEXT
                : IMPOSSIBLE;
    }

    private static Reading ofStructure(MediaType actual, SpecVersion version) {
        if (Sequences.isSequence(actual)) {
            // Before 3.2, the schema of an event stream describes the events' data in some way of the author's own.
            return Sequences.isEventStream(actual) && !version.isAtLeast(SpecVersion.V3_2) ? IMPOSSIBLE : SEQUENCE;
        }
        if (actual.isForm() || actual.isMultipart()) {
            return actual.isForm() ? FORM : MULTIPART;
        }
        return actual.type().equals("text/plain") ? TEXT : IMPOSSIBLE;
    }

    public boolean needsBytes() {
        return this != NOTHING && this != LENGTH && this != IMPOSSIBLE && this != FLAWED;
    }
}
