package io.openapivalidation.document;

import io.openapivalidation.internal.text.SafeText;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fits the Markdown of a description into a catalogue. Its markup is kept, but HTML stays text, a link cannot run a script,
 * and nothing that it opens reaches past its end. Whatever a renderer might pair up in another way than this class does is
 * escaped, since text that is taken for code here is passed on as it is.
 */
final class Descriptions {
    private static final Pattern FENCE = Pattern.compile("( *)(`{3,}+(?!.*`)|~{3,}+)(.*)");
    private static final Pattern HEADING = Pattern.compile(" {0,3}(#{1,6})( .*)");
    private static final Pattern QUOTE_MARKS = Pattern.compile("[ >]*");
    private static final Pattern TABLE_RULE = Pattern.compile("(?m)^(?=.*\\|)(?=.*-)[-|: \\t>]++$");
    private static final String SAFE_TARGET = "(?:(?i:https?://|mailto:)|(?=[\\w.%~-]*+[/?#)\\s]))";
    private static final String URL_PART = "[^\\s()<>`\\\\|]";
    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|",
            "(?<ticks>`++)",
            "(?<kept>\\\\[\\p{Punct}&&[^<>]]"
                    + "|<https?://" + URL_PART + "++>"
                    + "|\\]\\(" + SAFE_TARGET + "(?:" + URL_PART + "++|\\(" + URL_PART
                    + "*+\\)){0,9}+(?: \"[^\"<>`\\\\|]*+\")?\\)"
                    + "|\\]:(?= *+(?i:https?://|mailto:|#)))",
            // A renderer that links bare URLs takes a backtick for a part of one.
            "(?<url>(?:://|www\\.)[^\\s<>\\]\\\\|`]*+`++)",
            "\\\\?[<>]|\\][(:]|~{3,}+|\\||\\\\$"));

    private final boolean inCell;
    private final boolean inTable;

    private Descriptions(boolean inCell, boolean inTable) {
        this.inCell = inCell;
        this.inTable = inTable;
    }

    /** Returns blocks whose headings are below a heading of this level. */
    static String asBlocks(String description, int level) {
        return String.join(
                "\n", new Descriptions(false, TABLE_RULE.matcher(description).find()).lines(description, level));
    }

    /** Returns one line that cannot end its cell. */
    static String asCell(String description) {
        return String.join("<br>", new Descriptions(true, true).lines(description, 0));
    }

    private List<String> lines(String description, int level) {
        List<String> written = new ArrayList<>();
        Iterator<String> lines = description
                .strip()
                .lines()
                .map(line -> SafeText.of(line.replace("\t", "    "), Integer.MAX_VALUE))
                .iterator();
        while (lines.hasNext()) {
            String line = lines.next();
            Matcher fence = FENCE.matcher(line);
            Matcher heading = HEADING.matcher(line);
            if (fence.matches()) {
                codeBlock(fence, lines, written);
            } else if (heading.matches() && !inCell) {
                written.add("#".repeat(Math.min(6, level + heading.group(1).length())) + inline(heading.group(2)));
            } else {
                Matcher marks = QUOTE_MARKS.matcher(line);
                int start = !inCell && marks.lookingAt() ? marks.end() : 0;
                written.add(line.substring(0, start) + inline(line.substring(start)));
            }
        }
        return written;
    }

    /** The block moves to the margin, where nothing but its own fence can end it. */
    private void codeBlock(Matcher opening, Iterator<String> lines, List<String> written) {
        String fence = opening.group(2);
        int indent = opening.group(1).length();
        List<String> code = new ArrayList<>();
        while (lines.hasNext()) {
            String line = lines.next();
            if (line.strip().startsWith(fence) && line.strip().chars().allMatch(c -> c == fence.charAt(0))) {
                break;
            }
            code.add(line.substring(
                    Math.min(indent, line.length() - line.stripLeading().length())));
        }
        if (inCell) {
            code.forEach(line -> written.add("<code>" + Markdown.escape(line) + "</code>"));
        } else {
            written.add(fence + opening.group(3).strip().replaceFirst("[^\\w+#-].*", ""));
            written.addAll(code);
            written.add(fence);
        }
    }

    private String inline(String line) {
        StringBuilder written = new StringBuilder();
        Matcher token = TOKEN.matcher(line);
        int position = 0;
        while (token.find(position)) {
            written.append(line, position, token.start());
            position = token.end();
            if (token.group("ticks") != null) {
                Matcher closing = Pattern.compile("(?<!`)`{" + token.group().length() + "}(?!`)")
                        .matcher(line);
                if (closing.find(position)) {
                    position = closing.end();
                    String span = line.substring(token.start(), position);
                    written.append(inTable ? span.replaceAll("\\\\*+\\|", "\\\\|") : span);
                    continue;
                }
            }
            written.append(token.group("kept") != null ? token.group() : harmless(token.group()));
        }
        return written.append(line, position, line.length()).toString();
    }

    private String harmless(String token) {
        return switch (token) {
            case "<", "\\<" -> "&lt;";
            case ">", "\\>" -> "&gt;";
            case "](", "]:" -> "]\\" + token.charAt(1);
            case "|", "\\" -> inCell ? "\\" + token : token;
            default -> token.replace("`", "&#96;").replace("~", "\\~");
        };
    }
}
