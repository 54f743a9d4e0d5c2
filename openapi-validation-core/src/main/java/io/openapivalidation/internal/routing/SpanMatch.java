package io.openapivalidation.internal.routing;

import java.util.ArrayList;
import java.util.List;

/**
 * Matches a template whose variables may span segments. One pass from the right notes where each part of the template can
 * start, so the cost is the product of the two lengths, however many variables span. Earlier ones take as much as they can.
 */
final class SpanMatch {
    private static final int NOWHERE = -1;

    private final List<SegmentShape> shapes;
    private final Segments request;

    /** For each shape and each segment at which it may start, the segment at which the next shape then starts. */
    private final int[][] next;

    SpanMatch(List<SegmentShape> shapes, Segments request) {
        this.shapes = shapes;
        this.request = request;
        this.next = new int[shapes.size()][request.size() + 1];
        for (int i = shapes.size() - 1; i >= 0; i--) {
            fill(i);
        }
    }

    private void fill(int index) {
        SegmentShape shape = shapes.get(index);
        String first = shape.literals().get(0);
        String last = shape.literals().get(shape.literals().size() - 1);
        int farthest = NOWHERE;
        for (int start = request.size(); start >= 0; start--) {
            boolean inPath = start < request.size();
            boolean mayEndHere = inPath && startsAt(index + 1, start + 1);
            if (farthest != NOWHERE && request.text(start).startsWith(first)) {
                next[index][start] = farthest;
            } else if (mayEndHere && (shape.span() == SegmentCount.ANY || shape.matches(request, start))) {
                next[index][start] = start + 1;
            } else {
                next[index][start] = shape.span() == SegmentCount.ANY && startsAt(index + 1, start) ? start : NOWHERE;
            }
            if (farthest == NOWHERE
                    && mayEndHere
                    && shape.span() != SegmentCount.ONE
                    && request.text(start).endsWith(last)) {
                farthest = start + 1;
            }
        }
    }

    private boolean startsAt(int index, int start) {
        return index == shapes.size() ? start == request.size() : next[index][start] != NOWHERE;
    }

    /** Returns whether the template matches the path from this segment to its end. */
    boolean startsAt(int start) {
        return start <= request.size() && startsAt(0, start);
    }

    /** Returns the path from a segment at which the template starts, with one piece for each of its shapes. */
    Segments joinedFrom(int offset) {
        List<String> pieces = new ArrayList<>(shapes.size());
        int start = offset;
        for (int[] ends : next) {
            pieces.add(request.join(start, ends[start]));
            start = ends[start];
        }
        return new Segments(pieces);
    }
}
