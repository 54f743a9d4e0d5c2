package io.openapivalidation.internal.splice;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.SourceFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A file's text after splices. Each line knows which it was before, so that the diff needs no search. Immutable. */
public final class SplicedText {
    /** Aliases of aliases settle one level in each pass. */
    private static final int MAX_PASSES = 8;

    /**
     * A line with its ending.
     *
     * @param origin its index in the original text; negative if it is new
     */
    record Line(String text, int origin) {}

    private final List<String> original;
    private final List<Line> lines;

    private SplicedText(List<String> original, List<Line> lines) {
        this.original = original;
        this.lines = lines;
    }

    /**
     * Returns the text of a file, changed to hold another tree. The result is read again, to prove that it does.
     *
     * @throws IllegalStateException if the file is laid out so oddly that this fails
     */
    public static SplicedText of(String text, SourceFile parsed, JsonNode tree) {
        List<String> original = split(text);
        SplicedText result = new SplicedText(
                original,
                IntStream.range(0, original.size())
                        .mapToObj(i -> new Line(original.get(i), i))
                        .toList());
        Notation notation = Notation.of(text, parsed.isYaml());
        String failure =
                parsed.name() + " is laid out in a way that cannot be edited in place: ask for an overlay instead.";
        JsonNode now = parsed.root().json();
        try {
            for (int pass = 0; pass < MAX_PASSES; pass++) {
                result = result.with(Splicer.between(result.text(), notation, now, tree));
                now = SourceFile.parse(parsed.uri(), parsed.name(), result.text())
                        .root()
                        .json();
                if (Trees.same(now, tree)) {
                    return result;
                }
            }
        } catch (BrokenDocumentException e) {
            throw new IllegalStateException(failure, e);
        }
        throw new IllegalStateException(failure);
    }

    private static List<String> split(String text) {
        List<String> lines = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int end = text.indexOf('\n', start) + 1;
            end = end == 0 ? text.length() : end;
            lines.add(text.substring(start, end));
            start = end;
        }
        return lines;
    }

    private SplicedText with(List<Splice> splices) {
        List<Line> result = new ArrayList<>();
        Deque<Splice> waiting = new ArrayDeque<>(splices);
        int start = 0;
        for (int next = 0; next < lines.size(); ) {
            // A run of lines grows until the splices that start in it also end in it.
            int first = next;
            StringBuilder run = new StringBuilder();
            List<Splice> inRun = new ArrayList<>();
            do {
                run.append(lines.get(next++).text());
                while (!waiting.isEmpty() && (waiting.peek().start() < start + run.length() || next == lines.size())) {
                    inRun.add(waiting.remove());
                }
            } while (next < lines.size()
                    && !inRun.isEmpty()
                    && inRun.get(inRun.size() - 1).end() >= start + run.length());
            int length = run.length();
            for (int i = inRun.size() - 1; i >= 0; i--) {
                run.replace(
                        inRun.get(i).start() - start,
                        inRun.get(i).end() - start,
                        inRun.get(i).text());
            }
            result.addAll(withOrigins(split(run.toString()), lines.subList(first, next)));
            start += length;
        }
        return new SplicedText(original, result);
    }

    private static List<Line> withOrigins(List<String> texts, List<Line> old) {
        List<Line> lines = new ArrayList<>();
        int unmatched = 0;
        for (String text : texts) {
            int match = IntStream.range(unmatched, old.size())
                    .filter(i -> old.get(i).text().equals(text))
                    .findFirst()
                    .orElse(-1);
            lines.add(match < 0 ? new Line(text, -1) : old.get(match));
            unmatched = Math.max(unmatched, match + 1);
        }
        return lines;
    }

    public String text() {
        return lines.stream().map(Line::text).collect(Collectors.joining());
    }

    /** Returns a unified diff for {@code git apply}. */
    public String diff(String path) {
        return UnifiedDiff.of(path, original, lines);
    }
}
