package io.openapivalidation.document;

import io.openapivalidation.internal.text.SafeText;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a page of Markdown. Only a description keeps its markup: of any other text, no link, HTML or table cell can come. */
final class Markdown {
    static final String DESCRIPTION = "Description";

    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]|#~$]|^[-+=]|(?<=^\\d{1,9})[.)]");

    private final StringBuilder text = new StringBuilder();
    private int lastLevel;

    void heading(int level, String title) {
        lastLevel = level;
        text.append("#".repeat(level)).append(' ').append(escape(title)).append("\n\n");
    }

    void paragraph(String content) {
        if (!content.isBlank()) {
            text.append(escape(content)).append("\n\n");
        }
    }

    void description(String markdown) {
        if (!markdown.isBlank()) {
            text.append(Descriptions.asBlocks(markdown, lastLevel)).append("\n\n");
        }
    }

    /** Writes nothing if there are no rows. The column with the title {@link #DESCRIPTION} keeps its markup. */
    void table(List<String> titles, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            row(titles, -1);
            text.append("|---".repeat(titles.size())).append("|\n");
            rows.forEach(cells -> row(cells, titles.indexOf(DESCRIPTION)));
            text.append('\n');
        }
    }

    private void row(List<String> cells, int description) {
        text.append(IntStream.range(0, cells.size())
                .mapToObj(i -> i == description ? Descriptions.asCell(cells.get(i)) : escape(cells.get(i)))
                .collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    static String escape(String content) {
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
