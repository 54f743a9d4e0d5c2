package io.openapivalidation.internal.schema.pattern;

/** The inline flags in force, as their letters, and the nodes whose meaning depends on them. */
record Flags(String letters) {
    static final Flags NONE = new Flags("");
    static final CodePointSet VERTICAL_SPACE = CodePointSet.anyOf("\n\u000b\f\r\u0085\u2028\u2029");

    private static final RegexNode NOT_LINE_END = new RegexNode.Char(CodePointSet.LINE_END.negate());

    Flags with(String on, String off) {
        StringBuilder changed = new StringBuilder();
        (letters + on).chars().distinct().filter(c -> off.indexOf(c) < 0).forEach(changed::appendCodePoint);
        return new Flags(changed.toString());
    }

    boolean ignoreCase() {
        return letters.contains("i");
    }

    boolean comments() {
        return letters.contains("x");
    }

    RegexNode oneOf(CodePointSet set) {
        return new RegexNode.Char(ignoreCase() ? set.ignoringCase() : set);
    }

    RegexNode dot() {
        return letters.contains("s") ? new RegexNode.Char(CodePointSet.ANY) : NOT_LINE_END;
    }

    RegexNode caret() {
        return letters.contains("m") ? new RegexNode.Look(NOT_LINE_END, true, true) : RegexNode.Anchor.START;
    }

    RegexNode dollar() {
        return letters.contains("m") ? new RegexNode.Look(NOT_LINE_END, false, true) : RegexNode.Anchor.END;
    }
}
