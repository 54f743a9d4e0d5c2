package io.openapivalidation.internal.tally;

/** How much a {@link Tally} keeps of what clients choose. */
public enum Retention {
    /** No value, no name that looks like data, and only so many of the others. Every report is of this kind. */
    MASKED,
    /** Names, paths and the values that an edit needs. It is for recordings that are at hand anyway, and is never stored. */
    WHOLE
}
