package io.openapivalidation.internal.routing;

import io.openapivalidation.internal.text.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** A request's path, split as Spring splits it: at slashes, each segment cut at its semicolon, then decoded once. */
final class Segments {
    private final List<String> raw;

    /** Whether it is known that there is nothing to cut off or to decode, as in most paths. */
    private final boolean plain;

    Segments(List<String> raw) {
        this(raw, false);
    }

    private Segments(List<String> raw, boolean plain) {
        this.raw = raw;
        this.plain = plain;
    }

    /** Takes a path that starts with a slash. A trailing slash gives a last, empty segment; the root has none. */
    static Segments of(String path) {
        List<String> raw = new ArrayList<>();
        for (int start = 1; path.length() > 1 && start <= path.length(); ) {
            int slash = path.indexOf('/', start);
            int end = slash < 0 ? path.length() : slash;
            raw.add(path.substring(start, end));
            start = end + 1;
        }
        return new Segments(raw, path.indexOf(';') < 0 && path.indexOf('%') < 0);
    }

    int size() {
        return raw.size();
    }

    String raw(int index) {
        return raw.get(index);
    }

    /** Returns the segment without its parameters, still encoded. */
    String cut(int index) {
        String segment = raw.get(index);
        int semicolon = plain ? -1 : segment.indexOf(';');
        return semicolon < 0 ? segment : segment.substring(0, semicolon);
    }

    /** Returns the text that literals are matched against. A broken escape is left for the parameter check to report. */
    String text(int index) {
        String cut = cut(index);
        return plain ? cut : Objects.requireNonNullElse(Percent.decode(cut), cut);
    }

    /** Returns some segments as one, still encoded. Only the last keeps its parameters. */
    String join(int from, int to) {
        StringJoiner joined = new StringJoiner("/");
        for (int i = from; i < to; i++) {
            joined.add(i == to - 1 ? raw(i) : cut(i));
        }
        return joined.toString();
    }

    /** Returns whether a segment is {@code .} or {@code ..}, which a server may resolve before it routes. */
    boolean hasDots() {
        for (int i = 0; i < size(); i++) {
            String text = text(i);
            if (text.equals(".") || text.equals("..")) {
                return true;
            }
        }
        return false;
    }

    /** Returns the path without its empty segments; itself if it has none. */
    Segments withoutEmpty() {
        List<String> kept = new ArrayList<>(raw);
        return kept.removeIf(segment -> segment.isEmpty() || segment.startsWith(";")) ? new Segments(kept) : this;
    }
}
