package io.openapivalidation.internal.page;

import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Mismatch;
import io.openapivalidation.internal.tally.Cause;
import io.openapivalidation.internal.tally.Origin;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The usual cures for a cause: in the document, by an annotation that generates the document, and in Spring code. */
public final class Cures {
    private static final String PROBLEM_JSON = "application/problem+json";

    private Cures() {}

    /** Says what to change where the document itself is not at hand. */
    static String inDocument(Cause.Key cause) {
        Facts facts = cause.facts();
        return switch (facts.mismatch()) {
            case STATUS -> "Add the response " + facts.status() + ".";
            case MEDIA_TYPE, UNDECLARED_BODY -> "Add " + mediaType(facts) + " under content.";
            case MISSING_BODY ->
                cause.origin().isRequest() ? "Set required: false on the body." : "Remove the response's content.";
            case UNDECLARED_PARAMETER -> "Add the query parameter " + facts.name() + ".";
            case MISSING_PROPERTY -> "Remove " + facts.name() + " from the schema's required list.";
            case FORBIDDEN_PROPERTY, UNDECLARED_PROPERTY -> "Add the property " + facts.name() + ".";
            case NULL -> "Allow null: nullable: true in OpenAPI 3.0, and a type such as [string, 'null'] since 3.1.";
            case TYPE -> "Allow the type " + facts.type() + " too.";
            case VARIANT -> "Add an alternative for the new value of " + facts.name() + ".";
            case AMBIGUOUS -> "Make the alternatives exclude each other, or replace oneOf with anyOf.";
            case KEYWORD -> "Loosen or remove the " + cause.keyword() + " rule.";
        };
    }

    /** Says which annotation makes springdoc describe what was seen. */
    public static String byAnnotation(Cause.Key cause) {
        Facts facts = cause.facts();
        String content =
                "content = @Content(mediaType = \"" + mediaType(facts) + "\", schema = @Schema(implementation = "
                        + (facts.mediaType().equals(PROBLEM_JSON) ? "ProblemDetail" : "YourType") + ".class))";
        boolean request = cause.origin().isRequest();
        return switch (facts.mismatch()) {
            case STATUS ->
                "Put @ApiResponse(responseCode = \"" + facts.status()
                        + "\") on the method, or @ResponseStatus on it or on its @ExceptionHandler.";
            case MEDIA_TYPE, UNDECLARED_BODY ->
                request
                        ? "Add " + mediaType(facts)
                                + " to the consumes attribute of the @RequestMapping, and take the body as a @RequestBody."
                        : "Give the method's @ApiResponse " + content + ".";
            case MISSING_BODY ->
                request
                        ? "Write @RequestBody(required = false)."
                        : "Give the @ApiResponse for " + facts.status() + " an empty content = @Content.";
            case UNDECLARED_PARAMETER ->
                "Put @Parameter(in = ParameterIn.QUERY, name = \"" + facts.name() + "\") on the method.";
            case MISSING_PROPERTY ->
                "Put @Schema(requiredMode = RequiredMode.NOT_REQUIRED) on " + facts.name()
                        + ", and remove its @NotNull.";
            case FORBIDDEN_PROPERTY, UNDECLARED_PROPERTY ->
                "Give the class a property " + facts.name()
                        + ", or name the real class in @Schema(implementation = ...).";
            case NULL ->
                "Put @Schema(types = {\"string\", \"null\"}) on the property, with its real type in place of string. For OpenAPI 3.0, use @Schema(nullable = true).";
            case TYPE -> "Put @Schema(type = \"" + facts.type() + "\") on the property.";
            case VARIANT -> "Add the subclass to @JsonSubTypes, or to @Schema(oneOf = ...).";
            case AMBIGUOUS -> "Replace @Schema(oneOf = ...) with anyOf, or set a discriminatorProperty.";
            case KEYWORD ->
                isDateTime(cause)
                        ? "Put @Schema(type = \"string\", format = \"date-time-local\") on the property."
                        : "Correct the " + cause.keyword()
                                + " in the property's @Schema, or its Bean Validation annotation.";
        };
    }

    /** Returns the change that makes a Spring application follow the document, if there is a well-known one. */
    public static Optional<String> inCode(Cause.Key cause) {
        if (cause.origin() == Origin.SERVER_ERROR_RESPONSE && cause.facts().mismatch() == Mismatch.STATUS) {
            return Optional.of(
                    "Find the exception in the application's log; if the client is at fault, answer with a declared 4xx.");
        }
        return Optional.ofNullable(cause.origin().isRequest() ? forRequest(cause.facts()) : forResponse(cause));
    }

    private static @Nullable String forRequest(Facts facts) {
        return switch (facts.mismatch()) {
            case MISSING_PROPERTY, NULL ->
                "To reject such requests, put @NotNull on the field and @Valid on the @RequestBody.";
            case FORBIDDEN_PROPERTY ->
                "To reject such requests, set spring.jackson.deserialization.fail-on-unknown-properties to true.";
            case MEDIA_TYPE ->
                "To reject such requests, list the declared media types in the consumes attribute of the @RequestMapping.";
            default -> null;
        };
    }

    private static @Nullable String forResponse(Cause.Key cause) {
        Facts facts = cause.facts();
        return switch (facts.mismatch()) {
            case NULL ->
                "To leave nulls out, put @JsonInclude(Include.NON_NULL) on the class, or set spring.jackson.default-property-inclusion: non_null.";
            case STATUS ->
                facts.status() < 300
                        ? "Return the declared status: look for @ResponseStatus or a ResponseEntity with "
                                + facts.status() + (facts.status() == 201 ? ", such as created(...)." : ".")
                        : null;
            case MEDIA_TYPE ->
                facts.mediaType().equals(PROBLEM_JSON)
                        ? "Spring sends a ProblemDetail as " + PROBLEM_JSON
                                + ". To send the declared type, set contentType(...) on the ResponseEntity of the @ExceptionHandler."
                        : "Put the declared media type in the produces attribute of the @RequestMapping.";
            case MISSING_BODY ->
                "Send the declared body: a ResponseEntity made by build(), or from a status alone, has none.";
            case FORBIDDEN_PROPERTY, UNDECLARED_PROPERTY ->
                "If clients should not see it, put @JsonIgnore on the field.";
            default ->
                isDateTime(cause)
                        ? "A LocalDateTime has no offset, which date-time requires: use OffsetDateTime or Instant."
                        : null;
        };
    }

    private static boolean isDateTime(Cause.Key cause) {
        return cause.keyword().equals("format") && cause.facts().name().equals("date-time");
    }

    private static String mediaType(Facts facts) {
        return facts.mediaType().isEmpty() ? "the body's media type" : facts.mediaType();
    }
}
