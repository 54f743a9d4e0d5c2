package io.openapivalidation.document;

import io.openapivalidation.internal.text.SafeText;
import java.util.ArrayList;
import java.util.BitSet;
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
    /** Under a row with a bar, some renderers take even this for a table's rule. */
    private static final Pattern BARE_RULE =
            Pattern.compile("\\|[^|\\r\\n]*+\\R[ \\t>]*+:?-[-: \\t]*+$", Pattern.MULTILINE);

    private static final Pattern BARE_URL = Pattern.compile("(?i)(?:://|www\\.)\\S*+");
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
            "\\\\?[<>]|\\][(:]|~{3,}+|\\||\\\\$"));

    private final boolean inCell;
    private final boolean inTable;

    private Descriptions(boolean inCell, boolean inTable) {
        this.inCell = inCell;
        this.inTable = inTable;
    }

    /** Returns blocks whose headings are below a heading of this level. */
    static String asBlocks(String description, int level) {
        boolean hasTable = TABLE_RULE.matcher(description).find()
                || BARE_RULE.matcher(description).find();
        return String.join("\n", new Descriptions(false, hasTable).lines(description, level));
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
            code.forEach(line -> written.add(codeElement(line)));
        } else {
            written.add(fence + opening.group(3).strip().replaceFirst("[^\\w+#-].*", ""));
            written.addAll(code);
            written.add(fence);
        }
    }

    private String inline(String line) {
        StringBuilder written = new StringBuilder();
        Matcher token = TOKEN.matcher(line);
        // A renderer that links bare URLs takes a backtick or its escape for a part of one.
        BitSet inUrl = new BitSet();
        BARE_URL.matcher(line).results().forEach(url -> inUrl.set(url.start(), url.end()));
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
                    // A link's definition is found before any code is, so its label could end inside the span.
                    if (inUrl.get(token.start()) || span.contains("]:")) {
                        written.append(codeElement(line.substring(token.end(), closing.start())));
                    } else {
                        written.append(inTable ? span.replaceAll("\\\\*+\\|", "\\\\|") : span);
                    }
                    continue;
                }
            }
            if (inUrl.get(token.start()) && token.group().equals("\\`")) {
                written.append("&#96;");
            } else {
                written.append(token.group("kept") != null ? token.group() : harmless(token.group()));
            }
        }
        return written.append(line, position, line.length()).toString();
    }

    /** Code that is safe however backticks are paired, since it has none and its text is escaped. */
    private static String codeElement(String code) {
        return "<code>" + Markdown.escape(code).replace("\\`", "&#96;") + "</code>";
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
