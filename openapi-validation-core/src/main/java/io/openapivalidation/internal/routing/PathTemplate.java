package io.openapivalidation.internal.routing;

import io.openapivalidation.internal.schema.pattern.SchemaPattern;
import io.openapivalidation.internal.text.Percent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A path with variables, such as {@code /covers/{width}x{height}}. */
public final class PathTemplate {
    private final PathKey key;
    private final List<SegmentShape> shapes = new ArrayList<>();
    private final List<Placeholder> placeholders = new ArrayList<>();
    private final List<Variables.Place> places = new ArrayList<>();
    private final List<Variables.Range> ranges = new ArrayList<>(0);
    private final Variables variables;
    private final boolean spansSegments;

    public PathTemplate(String template) {
        this(template, Declarations.NONE);
    }

    public PathTemplate(String template, Declarations declared) {
        this.key = PathKey.of(template);
        String path = key.path().startsWith("/") ? key.path().substring(1) : key.path();
        if (!path.isEmpty()) {
            Braces.split(path, '/')
                    .forEach(segment -> addSegment(Braces.split(segment, ';').get(0), declared));
        }
        Map<String, SchemaPattern> patterns = new HashMap<>();
        placeholders.forEach(placeholder -> Optional.ofNullable(placeholder.pattern())
                .ifPresent(pattern -> patterns.put(placeholder.name(), pattern)));
        this.variables = new Variables(List.copyOf(places), List.copyOf(ranges), Map.copyOf(patterns));
        this.spansSegments = shapes.stream().anyMatch(shape -> shape.span() != SegmentCount.ONE);
    }

    private void addSegment(String text, Declarations declared) {
        List<String> pieces = Braces.alternate(text);
        List<Placeholder> own = new ArrayList<>();
        for (int i = 1; i < pieces.size(); i += 2) {
            own.add(Placeholder.of(pieces.get(i), declared.names()));
        }
        placeholders.addAll(own);
        if (text.equals("**")) {
            shapes.add(SegmentShape.wildcard(SegmentCount.ANY));
        } else if (own.size() == 1 && !own.get(0).segments().isEmpty()) {
            addRange(decoded(pieces.get(0)), own.get(0), decoded(pieces.get(2)));
        } else {
            addPlace(pieces, own, declared);
        }
    }

    /** A variable that gives the form of its value stands for the segments of that form. */
    private void addRange(String prefix, Placeholder placeholder, String suffix) {
        int first = shapes.size();
        String[] steps = placeholder.segments().split("/", -1);
        for (int i = 0; i < steps.length; i++) {
            String before = i == 0 ? prefix : "";
            String after = i == steps.length - 1 ? suffix : "";
            shapes.add(
                    steps[i].matches("\\*\\*?")
                            ? SegmentShape.of(
                                    List.of(before, after), steps[i].equals("*") ? SegmentCount.ONE : SegmentCount.ANY)
                            : SegmentShape.of(List.of(before + decoded(steps[i]) + after), SegmentCount.ONE));
        }
        ranges.add(new Variables.Range(placeholder.name(), first, shapes.size(), prefix.length(), suffix.length()));
    }

    private void addPlace(List<String> pieces, List<Placeholder> own, Declarations declared) {
        List<String> literals = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<String> matrix = new ArrayList<>();
        Set<String> labelsAfterVariable = new HashSet<>();
        Map<String, SegmentCount> spans = new HashMap<>();
        String literal = "";
        for (int i = 0; i < own.size(); i++) {
            literal += pieces.get(2 * i);
            String name = own.get(i).name();
            if (declared.matrix().contains(name)) {
                matrix.add(name);
                continue;
            }
            if (literal.isEmpty() && !names.isEmpty() && declared.label().contains(name)) {
                labelsAfterVariable.add(name);
                literal = ".";
            }
            literals.add(literal);
            names.add(name);
            spans.put(name, declared.spanOf(own.get(i)));
            literal = "";
        }
        literals.add(literal + pieces.get(pieces.size() - 1));
        if (!matrix.isEmpty() && literals.equals(List.of(""))) {
            literals.add("");
        }
        literals.replaceAll(PathTemplate::decoded);
        spans.values().removeIf(SegmentCount.ONE::equals);
        SegmentShape shape = SegmentShape.of(
                literals, spans.values().stream().max(Comparator.naturalOrder()).orElse(SegmentCount.ONE));
        if (!own.isEmpty()) {
            places.add(new Variables.Place(
                    shapes.size(),
                    shape,
                    List.copyOf(names),
                    List.copyOf(matrix),
                    Set.copyOf(labelsAfterVariable),
                    Set.copyOf(spans.keySet())));
        }
        shapes.add(shape);
    }

    private static String decoded(String raw) {
        return Objects.requireNonNullElse(Percent.decode(raw), raw);
    }

    public PathKey key() {
        return key;
    }

    /** Returns what stands between the braces of the path, in order. */
    public List<Placeholder> placeholders() {
        return placeholders;
    }

    List<SegmentShape> shapes() {
        return shapes;
    }

    Variables variables() {
        return variables;
    }

    /** Returns the regular expressions that the template gives its variables. */
    public Map<String, SchemaPattern> patterns() {
        return variables.patterns();
    }

    /** Returns the variables that may take no segment at all, and so be empty. */
    public Set<String> catchAllVariables() {
        return places.stream()
                .filter(place -> place.shape().span() == SegmentCount.ANY)
                .flatMap(place -> place.names().stream())
                .collect(Collectors.toUnmodifiableSet());
    }

    public boolean spansSegments() {
        return spansSegments;
    }

    /** Returns text that is equal for templates that differ only in what stands between their braces. */
    public static String shapeOf(String template) {
        List<String> pieces = Braces.alternate(template);
        return IntStream.range(0, pieces.size())
                .mapToObj(i -> i % 2 == 0 ? pieces.get(i) : "{}")
                .collect(Collectors.joining());
    }

    public boolean hasVariable(String name) {
        return placeholders.stream().anyMatch(placeholder -> placeholder.name().equals(name));
    }

    /**
     * Returns the values, still encoded, if this template matches the end of the path; else null.
     *
     * @param basePaths where a template that spans segments should start, if the path has one of them
     */
    public @Nullable Map<String, String> matchEnd(String path, List<String> basePaths, ValueTest test) {
        Segments request = Segments.of(path);
        if (spansSegments()) {
            SpanMatch match = new SpanMatch(shapes, request);
            Segments joined = IntStream.concat(
                            basePaths.stream()
                                    .map(base -> new PathTemplate(base).shapes)
                                    .filter(base -> matchAt(base, request, 0))
                                    .mapToInt(List::size),
                            IntStream.rangeClosed(0, request.size()))
                    .filter(match::startsAt)
                    .limit(1)
                    .mapToObj(match::joinedFrom)
                    .findFirst()
                    .orElse(null);
            return joined == null ? null : variables.values(joined, 0, test);
        }
        int offset = request.size() - shapes.size();
        return matchAt(shapes, request, offset) ? variables.values(request, offset, test) : null;
    }

    private static boolean matchAt(List<SegmentShape> shapes, Segments request, int offset) {
        boolean matches = offset >= 0 && offset + shapes.size() <= request.size();
        for (int i = 0; matches && i < shapes.size(); i++) {
            matches = shapes.get(i).matches(request, offset + i);
        }
        return matches;
    }
}
