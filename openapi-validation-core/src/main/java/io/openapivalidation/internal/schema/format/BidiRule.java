package io.openapivalidation.internal.schema.format;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** RFC 5893: once a name has a right-to-left label, each of its labels must keep to one direction. */
final class BidiRule {
    private static final Pattern LABEL = Pattern.compile("L(?:[LENM]*[LE])?M*|R(?:[RENM]*[RE]|[RANM]*[RA])?M*");

    private BidiRule() {}

    static boolean holds(List<String> labels) {
        List<String> directions = labels.stream().map(BidiRule::directions).toList();
        return directions.stream().noneMatch(label -> label.contains("R") || label.contains("A"))
                || directions.stream().allMatch(LABEL.asMatchPredicate());
    }

    private static String directions(String label) {
        return label.codePoints().mapToObj(BidiRule::direction).collect(Collectors.joining());
    }

    private static String direction(int c) {
        return switch (Character.getDirectionality(c)) {
            case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> "L";
            case Character.DIRECTIONALITY_RIGHT_TO_LEFT, Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC -> "R";
            case Character.DIRECTIONALITY_EUROPEAN_NUMBER -> "E";
            case Character.DIRECTIONALITY_ARABIC_NUMBER -> "A";
            case Character.DIRECTIONALITY_NONSPACING_MARK -> "M";
            default -> "N";
        };
    }
}
