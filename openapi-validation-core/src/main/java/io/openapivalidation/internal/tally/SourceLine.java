package io.openapivalidation.internal.tally;

/** A place in a document. The line is 0 if the document has no text. */
public record SourceLine(String file, int line) {
    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line;
    }
}
