package io.openapivalidation.document;

/** Hears of the parts of a document from {@link DocumentWalker}. Each method does nothing by default. */
public interface DocumentVisitor {

    /** Visits the document, first of all. */
    default void visitDocument(OpenApiDocument document) {}

    /** Visits a Path Item. Its key is a path, a webhook's name, a callback's expression or a component's name. */
    default void visitPathItem(String key, DocumentNode pathItem) {}

    /** Visits an operation of the Path Item with this key. The method is as HTTP writes it. */
    default void visitOperation(String key, String method, DocumentNode operation) {}

    /** Visits a parameter; in Swagger 2.0, a body is one too. */
    default void visitParameter(DocumentNode parameter) {}

    /** Visits a request body. */
    default void visitRequestBody(DocumentNode requestBody) {}

    /** Visits a response. Its key is a status, a range, {@code default} or a component's name. */
    default void visitResponse(String key, DocumentNode response) {}

    /** Visits a schema that is an object. One with {@code $ref} is visited, and then its target. */
    default void visitSchema(DocumentNode schema) {}
}
