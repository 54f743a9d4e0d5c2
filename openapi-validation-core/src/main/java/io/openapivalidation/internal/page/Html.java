package io.openapivalidation.internal.page;

/** Writes HTML in which every argument is escaped, so that text from a request or a document stays text. */
final class Html {
    private final StringBuilder page = new StringBuilder();

    /** Appends markup with one argument in place of each {@code ??}. */
    Html add(String markup, Object... arguments) {
        int from = 0;
        for (Object argument : arguments) {
            int mark = markup.indexOf("??", from);
            page.append(markup, from, mark);
            String.valueOf(argument).codePoints().forEach(this::escape);
            from = mark + 2;
        }
        page.append(markup, from, markup.length());
        return this;
    }

    private void escape(int c) {
        int type = Character.getType(c);
        if ("<>&\"'".indexOf(c) >= 0) {
            page.append("&#").append(c).append(';');
        } else if (c != '\n'
                && (type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE)) {
            page.append(String.format("\\u%04x", c));
        } else {
            page.appendCodePoint(c);
        }
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
