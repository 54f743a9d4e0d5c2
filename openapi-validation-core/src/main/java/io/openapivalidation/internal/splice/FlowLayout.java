package io.openapivalidation.internal.splice;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Changes the entries between brackets or braces, in JSON or in YAML's flow style. */
record FlowLayout(String text, Notation notation) implements Layout {

    @Override
    public List<Splice> change(List<Span.Entry> entries, EntryChanges changes) {
        List<Splice> splices = new ArrayList<>();
        int size = entries.size();
        int firstKept = changes.nextKept(0, size);
        int end = entries.get(size - 1).end();
        changes.added.forEach((after, additions) -> {
            Span.Entry neighbour = entries.get(Math.max(0, after));
            String indent = indent(neighbour);
            String separator = "," + (indent == null ? notation.space() : notation.lineEnd() + indent);
            String added = additions.stream()
                    .map(addition -> notation.flowEntry(addition.key(), addition.value(), indent))
                    .collect(Collectors.joining(separator));
            splices.add(
                    after == EntryChanges.FRONT
                            ? Splice.insert(neighbour.start(), added + (firstKept < size ? separator : ""))
                            : Splice.insert(neighbour.end(), separator + added));
        });
        for (int index : changes.removed) {
            if (changes.nextKept(index, size) == size) {
                // The last entries take the comma before them along, as the others take the one after.
                splices.add(new Splice(
                        index == 0
                                ? entries.get(0).start()
                                : entries.get(index - 1).end(),
                        end,
                        ""));
                break;
            }
            splices.add(new Splice(
                    entries.get(index).start(), entries.get(index + 1).start(), ""));
        }
        return splices;
    }

    @Override
    public Splice replaceValue(Span.Entry entry, JsonNode value) {
        String indent = Notation.fitsOneLine(entry.key(), value) ? null : indent(entry);
        return new Splice(entry.value().start(), entry.value().end(), notation.flow(value, indent));
    }

    /** Returns null for an entry that shares its line. */
    private @Nullable String indent(Span.Entry entry) {
        return Layout.startsLine(text, entry.start())
                ? text.substring(Layout.lineStart(text, entry.start()), entry.start())
                : null;
    }
}
