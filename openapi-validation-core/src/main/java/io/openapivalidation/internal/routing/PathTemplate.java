package io.openapivalidation.internal.routing;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.text.Percent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A path with variables, such as {@code /covers/{width}x{height}}. */
public final class PathTemplate {
    private static final Pattern VARIABLE = Pattern.compile("\\{([^{}]*)}");

    /** The matrix variables of a segment share all that follows its first semicolon. */
    private record Segment(SegmentShape shape, List<String> names, List<String> matrixNames) {}

    private final List<Segment> segments = new ArrayList<>();
    private final Set<String> labelsAfterVariable = new HashSet<>();

    public PathTemplate(String template) {
        this(template, Set.of(), Set.of());
    }

    /** Takes also the variables whose style gives them a leading semicolon or dot. */
    public PathTemplate(String template, Set<String> matrixNames, Set<String> labelNames) {
        // Some documents tell operations apart by a query or a fragment in the key.
        String path = template.replaceFirst("[?#][^}]*(\\{.*)?$", "");
        Segments parts = Segments.of(path.startsWith("/") ? path : "/" + path);
        for (int i = 0; i < parts.size(); i++) {
            segments.add(segment(parts.cut(i), matrixNames, labelNames));
        }
    }

    private Segment segment(String text, Set<String> matrixNames, Set<String> labelNames) {
        List<String> literals = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<String> matrix = new ArrayList<>();
        Matcher variables = VARIABLE.matcher(text);
        String literal = "";
        int end = 0;
        for (; variables.find(); end = variables.end()) {
            literal += text.substring(end, variables.start());
            String name = variables.group(1);
            if (matrixNames.contains(name)) {
                matrix.add(name);
                continue;
            }
            if (literal.isEmpty() && !names.isEmpty() && labelNames.contains(name)) {
                labelsAfterVariable.add(name);
                literal = ".";
            }
            literals.add(literal);
            names.add(name);
            literal = "";
        }
        literals.add(literal + text.substring(end));
        if (!matrix.isEmpty() && literals.equals(List.of(""))) {
            literals.add("");
        }
        literals.replaceAll(raw -> Objects.requireNonNullElse(Percent.decode(raw), raw));
        return new Segment(new SegmentShape(List.copyOf(literals)), names, matrix);
    }

    List<SegmentShape> shapes() {
        return segments.stream().map(Segment::shape).toList();
    }

    /** Returns text that is equal for templates that differ only in their variables' names. */
    public static String shapeOf(String template) {
        return template.replaceAll("\\{(?:[^{}]|\\{[^{}]*})*}", "{}");
    }

    public boolean hasVariable(String name) {
        return segments.stream()
                .anyMatch(s -> s.names().contains(name) || s.matrixNames().contains(name));
    }

    /** Returns the values, still encoded, if this template matches the end of the path; else null. */
    public @Nullable Map<String, String> matchEnd(String path) {
        Segments request = Segments.of(path);
        int offset = request.size() - segments.size();
        for (int i = 0; i < segments.size(); i++) {
            if (offset < 0 || !segments.get(i).shape().matches(request, offset + i)) {
                return null;
            }
        }
        return values(request, offset);
    }

    /** Returns the values, still encoded, from a path that is known to match from {@code offset} on. */
    Map<String, String> values(Segments request, int offset) {
        Map<String, String> values = new HashMap<>(4);
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            int index = offset + i;
            for (String name : segment.matrixNames()) {
                boolean alone = segment.names().isEmpty() && segment.shape().isOneVariable();
                values.put(
                        name,
                        request.raw(index)
                                .substring(alone ? 0 : request.cut(index).length()));
            }
            if (segment.names().isEmpty()) {
                continue;
            }
            if (segment.shape().isOneVariable()) {
                values.put(segment.names().get(0), request.cut(index));
            } else {
                addMixed(segment, request, index, values);
            }
        }
        return values;
    }

    private void addMixed(Segment segment, Segments request, int index, Map<String, String> values) {
        boolean decoded = Percent.decode(request.cut(index)) != null;
        String[] parts = requireNonNull(segment.shape().split(request.text(index)));
        for (int i = 0; i < parts.length; i++) {
            String name = segment.names().get(i);
            String value = decoded ? Percent.protect(parts[i]) : parts[i];
            values.put(name, labelsAfterVariable.contains(name) ? "." + value : value);
        }
    }
}
