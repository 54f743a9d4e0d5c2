package io.openapivalidation.internal.routing;

import io.openapivalidation.internal.text.Percent;
import java.util.ArrayList;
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

    private final List<SegmentShape> shapes = new ArrayList<>();
    private final List<Variables.Place> places = new ArrayList<>();

    public PathTemplate(String template) {
        this(template, Set.of(), Set.of());
    }

    /** Takes also the variables whose style gives them a leading semicolon or dot. */
    public PathTemplate(String template, Set<String> matrixNames, Set<String> labelNames) {
        // Some documents tell operations apart by a query or a fragment in the key.
        String path = template.replaceFirst("[?#][^}]*(\\{.*)?$", "");
        Segments parts = Segments.of(path.startsWith("/") ? path : "/" + path);
        for (int i = 0; i < parts.size(); i++) {
            addSegment(parts.cut(i), matrixNames, labelNames);
        }
    }

    private void addSegment(String text, Set<String> matrixNames, Set<String> labelNames) {
        List<String> literals = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<String> matrix = new ArrayList<>();
        Set<String> labelsAfterVariable = new HashSet<>();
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
        SegmentShape shape = new SegmentShape(List.copyOf(literals));
        if (!names.isEmpty() || !matrix.isEmpty()) {
            places.add(new Variables.Place(
                    shapes.size(), shape, List.copyOf(names), List.copyOf(matrix), labelsAfterVariable));
        }
        shapes.add(shape);
    }

    List<SegmentShape> shapes() {
        return shapes;
    }

    Variables variables() {
        return new Variables(places);
    }

    /** Returns text that is equal for templates that differ only in their variables' names. */
    public static String shapeOf(String template) {
        return template.replaceAll("\\{(?:[^{}]|\\{[^{}]*})*}", "{}");
    }

    /** Returns the names between braces, in order. */
    public static List<String> variableNames(String template) {
        return VARIABLE.matcher(template).results().map(found -> found.group(1)).toList();
    }

    public boolean hasVariable(String name) {
        return variables().has(name);
    }

    /** Returns the values, still encoded, if this template matches the end of the path; else null. */
    public @Nullable Map<String, String> matchEnd(String path) {
        Segments request = Segments.of(path);
        int offset = request.size() - shapes.size();
        for (int i = 0; i < shapes.size(); i++) {
            if (offset < 0 || !shapes.get(i).matches(request, offset + i)) {
                return null;
            }
        }
        return variables().values(request, offset);
    }
}
