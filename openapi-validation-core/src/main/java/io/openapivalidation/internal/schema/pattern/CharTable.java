package io.openapivalidation.internal.schema.pattern;

/** A set of code points that answers for ASCII from a table. */
final class CharTable {
    private final boolean[] ascii = new boolean[128];
    private final CodePointSet set;

    CharTable(CodePointSet set) {
        this.set = set;
        for (int c = 0; c < ascii.length; c++) {
            ascii[c] = set.contains(c);
        }
    }

    boolean contains(int codePoint) {
        return codePoint < ascii.length ? ascii[codePoint] : set.contains(codePoint);
    }
}
