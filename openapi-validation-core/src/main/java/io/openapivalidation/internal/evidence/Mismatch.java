package io.openapivalidation.internal.evidence;

/** The ways in which a message can differ from the document. Saved reports hold these names. */
public enum Mismatch {
    /** A response has a status that is not declared. */
    STATUS,
    /** A body has a media type that is not declared. */
    MEDIA_TYPE,
    /** There is a body where none is declared. */
    UNDECLARED_BODY,
    /** There is no body where one is required. */
    MISSING_BODY,
    /** A query parameter is not declared. */
    UNDECLARED_PARAMETER,
    /** A required property is absent. */
    MISSING_PROPERTY,
    /** A closed object has a property that it does not declare. */
    FORBIDDEN_PROPERTY,
    /** An open object has a property that it does not declare, which is no violation. */
    UNDECLARED_PROPERTY,
    /** A value is null where that is not allowed. */
    NULL,
    /** A value has another type. */
    TYPE,
    /** The property that tells the branches of a choice apart names none of them. */
    VARIANT,
    /** A value meets several branches of a {@code oneOf}. */
    AMBIGUOUS,
    /** Any other rule is broken; the keyword says which. */
    KEYWORD
}
