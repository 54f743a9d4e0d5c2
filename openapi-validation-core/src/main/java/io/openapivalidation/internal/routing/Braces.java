package io.openapivalidation.internal.routing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Reads templates, in which what stands between braces may hold any separator, and braces of its own. */
final class Braces {
    private Braces() {}

    /** Splits at each separator that is outside braces. */
    static List<String> split(String text, char separator) {
        List<String> pieces = new ArrayList<>();
        int[] closers = closers(text);
        int start = 0;
        for (int i = 0; i < text.length(); i = Math.max(i, closers[i]) + 1) {
            if (text.charAt(i) == separator) {
                pieces.add(text.substring(start, i));
                start = i + 1;
            }
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    /** Returns in turn the text outside braces and the text inside them; the first and the last are outside. */
    static List<String> alternate(String text) {
        List<String> pieces = new ArrayList<>();
        int[] closers = closers(text);
        int start = 0;
        for (int i = 0; i < text.length(); i = Math.max(i, closers[i]) + 1) {
            if (closers[i] > 0) {
                pieces.add(text.substring(start, i));
                pieces.add(text.substring(i + 1, closers[i]));
                start = closers[i] + 1;
            }
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    /** Returns for each opening brace the index of its partner; 0 for one without, and for any other character. */
    private static int[] closers(String text) {
        int[] closers = new int[text.length()];
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '{') {
                open.push(i);
            } else if (text.charAt(i) == '}' && !open.isEmpty()) {
                closers[open.pop()] = i;
            }
        }
        return closers;
    }
}
