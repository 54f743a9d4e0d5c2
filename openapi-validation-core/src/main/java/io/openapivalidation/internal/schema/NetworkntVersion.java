package io.openapivalidation.internal.schema;

import com.fasterxml.jackson.databind.JsonNode;

/** networknt's lines share one artifact and differ in their API, so a build tool may swap ours for another. */
final class NetworkntVersion {

    private NetworkntVersion() {}

    /** Fails at start-up, and not with a {@code NoSuchMethodError} at the first invalid message. */
    static void check() {
        try {
            Class.forName("com.networknt.schema.Schema", false, NetworkntVersion.class.getClassLoader())
                    .getMethod("validate", JsonNode.class);
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new IllegalStateException(
                    "OpenAPI Validation needs com.networknt:json-schema-validator 2.x, but the class path has "
                            + (e instanceof ClassNotFoundException ? "1.x or none" : "3.x, which is built on Jackson 3")
                            + ". Pin that artifact to 2.0.8 in your build; mvn dependency:tree or gradle dependencies shows what asks for the other.",
                    e);
        }
    }
}
