package io.openapivalidation.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * Finds a property of an object before the object is read. It looks only at quotes and braces, so its answer means something
 * only for text that turns out to be well-formed. It remembers where the objects that it passes have the same property, since
 * nested choices would otherwise cross the same text once for each level. One instance serves one text.
 */
public final class Lookahead {
    private static final int MAX_REMEMBERED = 4096;

    private final JsonScanner json;

    /** For each object that is open, its index among those passed. */
    private int[] open = {};

    // The first objects that a search has passed, in order, and where each has the property's value, or -1.
    private int[] objects = {};
    private int[] values = {};
    private int passed;
    private int lastAsked;
    private byte[] passedName = {};

    private int crossed;

    public Lookahead(JsonScanner json) {
        this.json = json;
    }

    /** Moves past the object or array that the scanner stands before, which must be well-formed. */
    public static void skipContainer(JsonScanner json) {
        int at = json.position();
        int depth = 0;
        do {
            switch (json.bytes[at++]) {
                case '"' -> at = textEnd(json, Words.plainEnd(json.bytes, at, json.end));
                case '{', '[' -> depth++;
                case '}', ']' -> depth--;
                default -> {}
            }
        } while (depth > 0);
        json.moveTo(at, json.depth());
    }

    /** Returns how many bytes the last search has crossed. */
    public int crossed() {
        return crossed;
    }

    /**
     * Returns the position of a property's value in the object that the scanner stands before; -1 if it is absent. The scanner
     * must be moved afterwards.
     */
    public int find(byte[] name) {
        int object = json.position();
        boolean isNext = lastAsked + 1 < passed && objects[lastAsked + 1] == object;
        int index = isNext ? lastAsked + 1 : Arrays.binarySearch(objects, 0, passed, object);
        if (index < 0 || !Arrays.equals(name, passedName)) {
            return search(name, object);
        }
        lastAsked = index;
        crossed = 0;
        return values[index];
    }

    private int search(byte[] name, int object) {
        byte[] bytes = json.bytes;
        int end = json.end;
        int depth = 0;
        int count = 0;
        for (int at = object + 1; at < end; ) {
            byte next = bytes[at++];
            if (next == '"') {
                int start = at;
                at = Words.plainEnd(bytes, at, end);
                boolean plain = at < end && bytes[at] == '"';
                at = plain ? at + 1 : textEnd(json, at);
                int value = (!plain || isAt(name, start, at - 1)) ? afterColon(at) : -1;
                if (value >= 0 && (plain || spells(name, start))) {
                    if (depth == 0) {
                        crossed = at - object;
                        return value;
                    }
                    if (open[depth - 1] < MAX_REMEMBERED) {
                        values[open[depth - 1]] = value;
                    }
                }
            } else if (next == '{') {
                pass(name, at - 1, depth++, count++);
            } else if (next == '}' && depth-- == 0) {
                crossed = at - object;
                return -1;
            }
        }
        throw JsonScanner.malformed();
    }

    private void pass(byte[] name, int object, int depth, int index) {
        if (depth >= json.maxDepth) {
            throw JsonScanner.malformed();
        }
        open = withRoom(open, depth);
        open[depth] = index;
        if (index < MAX_REMEMBERED) {
            objects = withRoom(objects, index);
            values = withRoom(values, index);
            objects[index] = object;
            values[index] = -1;
            passed = index + 1;
            passedName = name;
            lastAsked = -1;
        }
    }

    private static int[] withRoom(int[] array, int index) {
        return index < array.length ? array : Arrays.copyOf(array, Math.max(16, 2 * index));
    }

    private boolean isAt(byte[] name, int from, int to) {
        return to - from == name.length
                && Words.at(name, 0, name.length) == Words.at(json.bytes, from, to)
                && (name.length <= Long.BYTES || Arrays.equals(name, 0, name.length, json.bytes, from, to));
    }

    /** Returns the index after the closing quote. */
    private static int textEnd(JsonScanner json, int from) {
        int at = from;
        while (at < json.end && json.bytes[at] != '"') {
            at += json.bytes[at] == '\\' ? 2 : 1;
        }
        return at + 1;
    }

    /** Returns -1 if no colon follows, so that the text before was no name. */
    private int afterColon(int from) {
        int at = from;
        while (at < json.end && json.bytes[at] <= ' ') {
            at++;
        }
        return at < json.end && json.bytes[at] == ':' ? at + 1 : -1;
    }

    private boolean spells(byte[] name, int from) {
        json.moveTo(from - 1, json.depth());
        json.readName();
        return Arrays.equals(name, json.text().getBytes(UTF_8));
    }
}
