package io.openapivalidation.internal.tree;

/** Something wrong with a document. The line counts from 1, and is 0 where it is unknown. */
public record Flaw(String file, int line, String pointer, String message) {}
