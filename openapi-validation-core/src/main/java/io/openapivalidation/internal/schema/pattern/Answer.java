package io.openapivalidation.internal.schema.pattern;

/** What an engine with a bounded cost says of a text. */
enum Answer {
    FOUND,
    NOT_FOUND,
    TOO_COSTLY
}
