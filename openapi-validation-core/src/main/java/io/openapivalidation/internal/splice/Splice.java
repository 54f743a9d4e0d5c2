package io.openapivalidation.internal.splice;

/** Puts text in place of the characters from {@code start} to before {@code end}. */
record Splice(int start, int end, String text) {

    static Splice insert(int at, String text) {
        return new Splice(at, at, text);
    }
}
