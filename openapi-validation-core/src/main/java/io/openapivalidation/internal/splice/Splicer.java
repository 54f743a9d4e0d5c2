package io.openapivalidation.internal.splice;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the splices that turn the text of one tree into that of another.
 *
 * <p>An alias repeats its anchor, so what must change at an alias shows only once the anchors have changed. Such splices
 * therefore wait for a pass that has no others. An alias that must then differ from its anchor is written out.
 */
final class Splicer {
    private final Layout block;
    private final Layout flow;
    private final Set<String> anchorsToLose;
    private final Set<String> lostAnchors = new HashSet<>();
    private final List<Splice> splices = new ArrayList<>();
    private final List<Splice> atAliases = new ArrayList<>();

    private Splicer(String text, Notation notation, Set<String> anchorsToLose) {
        this.block = new BlockLayout(text, notation);
        this.flow = new FlowLayout(text, notation);
        this.anchorsToLose = anchorsToLose;
    }

    /** Returns the splices of one pass, in the order of the text. Both trees are objects that are not empty. */
    static List<Splice> between(String text, Notation notation, JsonNode before, JsonNode after) {
        Span root = notation.yaml() ? YamlSpans.of(text) : JsonSpans.of(text);
        Splicer splicer = new Splicer(text, notation, Set.of());
        splicer.members(root, before, after);
        if (!splicer.lostAnchors.isEmpty()) {
            splicer = new Splicer(text, notation, splicer.lostAnchors);
            splicer.members(root, before, after);
        }
        return (splicer.splices.isEmpty() ? splicer.atAliases : splicer.splices)
                .stream()
                        .sorted(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end))
                        .toList();
    }

    private void entry(Span container, Span.Entry entry, JsonNode before, JsonNode after) {
        Span span = entry.value();
        boolean same = Trees.same(before, after);
        if (span.form() == Span.Form.ALIAS) {
            boolean orphan = anchorsToLose.contains(span.anchor());
            if (orphan || !same) {
                (orphan ? splices : atAliases).add(layoutOf(container).replaceValue(entry, after));
            }
        } else if (same && (anchorsToLose.isEmpty() || span.entries().isEmpty())) {
            return;
        } else if (!canChangeInPlace(span, before, after)) {
            lose(span);
            splices.add(layoutOf(container).replaceValue(entry, after));
        } else if (after.isObject()) {
            members(span, before, after);
        } else {
            items(span, before, after);
        }
    }

    /** A member that a merge key brings can be overridden, but not removed. */
    private static boolean canChangeInPlace(Span span, JsonNode before, JsonNode after) {
        Set<String> written = indexesByKey(span).keySet();
        return !span.entries().isEmpty()
                && !after.isEmpty()
                && before.getNodeType() == after.getNodeType()
                && before.properties().stream()
                        .allMatch(member -> after.has(member.getKey()) || written.contains(member.getKey()));
    }

    private void members(Span span, JsonNode before, JsonNode after) {
        Map<String, Integer> written = indexesByKey(span);
        EntryChanges changes = new EntryChanges();
        EntryChanges overrides = new EntryChanges();
        int previous = written.getOrDefault("<<", EntryChanges.FRONT);
        for (Map.Entry<String, JsonNode> member : after.properties()) {
            Integer index = written.get(member.getKey());
            JsonNode old = before.path(member.getKey());
            if (index != null) {
                entry(span, span.entries().get(index), old, member.getValue());
                previous = index;
            } else if (!Trees.same(old, member.getValue())) {
                (old.isMissingNode() ? changes : overrides).add(previous, member.getKey(), member.getValue());
            }
        }
        for (int i = 0; i < span.entries().size(); i++) {
            String key = span.entries().get(i).key();
            if (before.has(key) && !after.has(key)) {
                changes.removed.add(i);
            }
        }
        apply(span, changes);
        atAliases.addAll(layoutOf(span).change(span.entries(), overrides));
    }

    /** Of a repeated key, the last counts. */
    private static Map<String, Integer> indexesByKey(Span span) {
        Map<String, Integer> indexes = new HashMap<>();
        for (int i = 0; i < span.entries().size(); i++) {
            indexes.put(String.valueOf(span.entries().get(i).key()), i);
        }
        return indexes;
    }

    /** A list that shrinks has lost the items that differ; one that does not has changed them, and grown at its end. */
    private void items(Span span, JsonNode before, JsonNode after) {
        EntryChanges changes = new EntryChanges();
        int next = 0;
        for (int i = 0; i < before.size(); i++) {
            if (before.size() - i > after.size() - next && !Trees.same(before.get(i), after.path(next))) {
                changes.removed.add(i);
            } else {
                entry(span, span.entries().get(i), before.get(i), after.get(next++));
            }
        }
        while (next < after.size()) {
            changes.add(before.size() - 1, null, after.get(next++));
        }
        apply(span, changes);
    }

    private void apply(Span span, EntryChanges changes) {
        changes.removed.forEach(index -> lose(span.entries().get(index).value()));
        splices.addAll(layoutOf(span).change(span.entries(), changes));
    }

    private void lose(Span span) {
        span.withDescendants()
                .filter(part -> part.form() != Span.Form.ALIAS)
                .map(Span::anchor)
                .filter(Objects::nonNull)
                .forEach(lostAnchors::add);
    }

    private Layout layoutOf(Span container) {
        return container.form() == Span.Form.BLOCK ? block : flow;
    }
}
