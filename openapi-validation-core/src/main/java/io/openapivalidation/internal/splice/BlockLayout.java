package io.openapivalidation.internal.splice;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Changes the entries of a YAML block, line by line. The comments among removed lines stay. */
record BlockLayout(String text, Notation notation) implements Layout {
    private static final Pattern COMMENT = Pattern.compile("(?<=\\s)#[^\\r\\n]*");

    @Override
    public List<Splice> change(List<Span.Entry> entries, EntryChanges changes) {
        List<Splice> splices = new ArrayList<>();
        Span.Entry first = entries.get(0);
        String newLine = notation.lineEnd() + indent(first);
        changes.added.forEach((after, additions) -> {
            String lines = additions.stream()
                    .map(added -> notation.blockEntry(added.key(), added.value(), indent(first)))
                    .collect(Collectors.joining(newLine));
            if (after != EntryChanges.FRONT) {
                splices.add(Splice.insert(lineEnd(entries.get(after).end()), newLine + lines));
            } else if (changes.removed.contains(0)) {
                splices.add(new Splice(first.start(), first.end(), lines));
            } else {
                splices.add(Splice.insert(first.start(), lines + newLine));
            }
        });
        int from = changes.removed.contains(0) && changes.added.containsKey(EntryChanges.FRONT) ? 1 : 0;
        if (from == 0 && changes.removed.contains(0) && !Layout.startsLine(text, first.start())) {
            // It shares its line with a dash, so the next entry moves up.
            from = changes.nextKept(0, entries.size());
            splices.add(new Splice(first.start(), entries.get(from).start(), ""));
        }
        IntStream.range(from, entries.size())
                .filter(changes.removed::contains)
                .forEach(index -> splices.add(remove(entries.get(index))));
        return splices;
    }

    private Splice remove(Span.Entry entry) {
        int end = lineEnd(entry.end());
        String comments = COMMENT.matcher(text)
                .region(entry.keyEnd(), end)
                .useTransparentBounds(true)
                .results()
                .filter(found -> entry.value().withDescendants().noneMatch(span -> isScalarAround(span, found.start())))
                .map(found -> notation.lineEnd() + indent(entry) + found.group())
                .collect(Collectors.joining());
        int lineStart = Layout.lineStart(text, entry.start());
        return new Splice(lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1), end, comments);
    }

    private static boolean isScalarAround(Span span, int at) {
        return span.form() == Span.Form.SCALAR && span.start() <= at && at < span.end();
    }

    @Override
    public Splice replaceValue(Span.Entry entry, JsonNode value) {
        Span old = entry.value();
        String key = entry.key();
        if (old.form() != Span.Form.BLOCK && old.start() < old.end() && Notation.fitsOneLine(key, value)) {
            return new Splice(old.start(), old.end(), notation.oneLine(value));
        }
        return key == null || text.charAt(entry.start()) == '?'
                ? new Splice(entry.start(), entry.end(), notation.blockEntry(key, value, indent(entry)))
                : new Splice(entry.keyEnd(), entry.end(), notation.afterKey(key, value, indent(entry)));
    }

    private String indent(Span.Entry entry) {
        return " ".repeat(entry.start() - Layout.lineStart(text, entry.start()));
    }

    private int lineEnd(int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
            at++;
        }
        return at;
    }
}
