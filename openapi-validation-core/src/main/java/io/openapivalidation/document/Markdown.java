package io.openapivalidation.document;

import io.openapivalidation.internal.text.SafeText;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes Markdown in which all that it is given stays text: no markup, link, HTML or table cell can come of it. */
final class Markdown {
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]|#~$]|^[-+=]|(?<=^\\d{1,9})[.)]");

    private final StringBuilder text = new StringBuilder();

    void heading(int level, String title) {
        text.append("#".repeat(level)).append(' ').append(escape(title)).append("\n\n");
    }

    void paragraph(String content) {
        if (!content.isBlank()) {
            text.append(escape(content)).append("\n\n");
        }
    }

    /** Writes nothing if there are no rows. */
    void table(List<String> titles, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            row(titles);
            text.append("|---".repeat(titles.size())).append("|\n");
            rows.forEach(this::row);
            text.append('\n');
        }
    }

    private void row(List<String> cells) {
        text.append(cells.stream().map(Markdown::escape).collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    private static String escape(String content) {
        return content.strip()
                .lines()
                .map(line -> SafeText.of(line.replace('\t', ' '), Integer.MAX_VALUE))
                .map(line -> MARKUP.matcher(line)
                        .replaceAll("\\\\$0")
                        .replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;"))
                .collect(Collectors.joining("<br>"));
    }

    @Override
    public String toString() {
        return text.toString().stripTrailing() + "\n";
    }
}
