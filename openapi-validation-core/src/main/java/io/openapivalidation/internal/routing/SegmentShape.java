package io.openapivalidation.internal.routing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A segment of a template without its variables' names.
 *
 * @param literals the text before, between and after the variables
 * @param span how many segments of a path it may stand for
 */
record SegmentShape(List<String> literals, SegmentCount span) {

    /** Only a variable that is alone in its segment can leave the segment out. */
    static SegmentShape of(List<String> literals, SegmentCount span) {
        boolean alone = literals.equals(List.of("", ""));
        return new SegmentShape(
                List.copyOf(literals), span == SegmentCount.ANY && !alone ? SegmentCount.ONE_OR_MORE : span);
    }

    static SegmentShape wildcard(SegmentCount span) {
        return of(List.of("", ""), span);
    }

    boolean isLiteral() {
        return literals.size() == 1;
    }

    boolean isOneVariable() {
        return literals.size() == 2
                && literals.get(0).isEmpty()
                && literals.get(1).isEmpty();
    }

    int literalLength() {
        int length = 0;
        for (String literal : literals) {
            length += literal.length();
        }
        return length;
    }

    boolean matches(Segments segments, int index) {
        if (isOneVariable()) {
            return !segments.raw(index).isEmpty();
        }
        return isLiteral() ? literals.get(0).equals(segments.text(index)) : split(segments.text(index)) != null;
    }

    /** Returns whether text that matches has other splits than this one, which {@link #split} gave. */
    boolean hasOtherSplits(String[] values) {
        for (int i = 0; i < values.length - 1; i++) {
            String separator = literals.get(i + 1);
            if ((values[i] + separator).indexOf(separator, 1) < values[i].length()) {
                return true;
            }
        }
        return false;
    }

    /** Returns the variables' values, or null. None is empty, and earlier ones are as long as can be, as in Spring. */
    String @Nullable [] split(String text) {
        int count = literals.size() - 1;
        if (!text.startsWith(literals.get(0)) || !text.endsWith(literals.get(count))) {
            return null;
        }
        String[] values = new String[count];
        int floor = literals.get(0).length();
        int end = text.length() - literals.get(count).length();
        for (int i = count - 1; i > 0; i--) {
            int at = text.lastIndexOf(literals.get(i), end - 1 - literals.get(i).length());
            if (at <= floor) {
                return null;
            }
            values[i] = text.substring(at + literals.get(i).length(), end);
            end = at;
        }
        if (end <= floor) {
            return null;
        }
        values[0] = text.substring(floor, end);
        return values;
    }
}
