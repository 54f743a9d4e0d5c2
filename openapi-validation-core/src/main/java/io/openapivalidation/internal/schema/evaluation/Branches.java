package io.openapivalidation.internal.schema.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names the branches of a failed choice, and guesses which one the sender meant. */
final class Branches {
    /** A longer list would bury what the nearest branch lacks. */
    private static final int MAX_NAMED = 4;

    private static final Pattern NON_DIGITS = Pattern.compile("[^0-9]+");

    private record Ranked(Failure branch, boolean wrongType, boolean wrongTag, int likeness) {}

    private static final Comparator<Ranked> NEAREST_FIRST = Comparator.comparing(Ranked::wrongType)
            .thenComparing(Ranked::wrongTag)
            .thenComparingInt(ranked -> -ranked.likeness())
            .thenComparingInt(ranked -> ranked.branch().weight());

    private Branches() {}

    static String names(List<Schema> branches) {
        return branches.size() <= MAX_NAMED && haveNames(branches)
                ? Wording.list(branches.stream().map(Schema::name).toList(), "or")
                : "its " + Wording.count(branches.size(), "alternative", "alternatives");
    }

    private static boolean haveNames(List<Schema> branches) {
        List<String> names = branches.stream().map(Schema::name).distinct().toList();
        return names.size() == branches.size() && !names.contains("");
    }

    /** Names the branches of a {@code oneOf} that networknt found met. Its error lists their indexes after their number. */
    static String matched(Failure failure, List<Schema> branches) {
        List<Integer> indexes = failure.own().stream()
                .filter(error -> error.getKeyword().equals("oneOf"))
                .flatMap(error -> NON_DIGITS.splitAsStream(String.valueOf(error.getArguments()[1])))
                .map(Integer::valueOf)
                .toList();
        List<Schema> met = indexes.stream().map(branches::get).toList();
        return haveNames(met)
                ? Wording.list(met.stream().map(Schema::name).toList(), "and")
                : "alternatives "
                        + Wording.list(
                                indexes.stream()
                                        .map(index -> Integer.toString(index + 1))
                                        .toList(),
                                "and");
    }

    /**
     * A branch of the wrong type is farthest, then one whose fixed property differs, then the one that has least in common
     * with the value, then the one with most faults.
     */
    static List<Failure> nearestFirst(List<Failure> branches) {

        List<Ranked> ranked = new ArrayList<>(branches.size());
        for (Failure branch : branches) {
            ranked.add(new Ranked(branch, missedTypes(branch) != null, missedTag(branch) != null, likeness(branch)));
        }
        ranked.sort(NEAREST_FIRST);
        List<Failure> sorted = new ArrayList<>(ranked.size());
        ranked.forEach(each -> sorted.add(each.branch()));
        return sorted;
    }

    /** Counts the value's properties that the branch declares, less the faults in the object's own members. */
    private static int likeness(Failure branch) {
        int likeness = -branch.own().size();
        for (Iterator<String> names = branch.value().fieldNames(); names.hasNext(); ) {
            likeness += declares(branch.schema(), names.next()) ? 1 : 0;
        }
        for (Failure property : branch.under("properties")) {
            likeness -= property.breaks("enum")
                    ? 2
                    : property.breaks("type") && !property.value().isNull() ? 1 : 0;
        }
        return likeness;
    }

    private static boolean declares(Schema schema, String name) {
        for (Schema conjunct : schema.keywords().inPlace().allOf()) {
            if (declares(conjunct, name)) {
                return true;
            }
        }
        return schema.keywords().properties().declared().containsKey(name);
    }

    /**
     * Returns the path to the property that tells the branches apart, if its text fits not even the nearest; else nothing.
     * The property may be one level down, as the {@code type} in a {@code definition}.
     */
    static List<Object> unknownTag(List<Failure> nearestFirst) {
        Failure tag = nearestFirst.size() < 2 ? null : missedTagHereOrBelow(nearestFirst.get(0));
        if (tag == null || !tag.value().isTextual()) {
            return List.of();
        }
        List<Object> path = tag.path();
        boolean tellsApart = nearestFirst.stream()
                .map(Branches::missedTagHereOrBelow)
                .anyMatch(other -> other != null
                        && !other.schema().equals(tag.schema())
                        && other.path().equals(path));
        return tellsApart ? path.subList(nearestFirst.get(0).path().size(), path.size()) : List.of();
    }

    private static @Nullable Failure missedTagHereOrBelow(Failure branch) {
        return Stream.concat(Stream.of(branch), branch.under("properties").stream())
                .map(Branches::missedTag)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    static boolean allMissTheType(List<Failure> branches) {
        for (Failure branch : branches) {
            if (missedTypes(branch) == null) {
                return false;
            }
        }
        return true;
    }

    static Set<JsonType> types(List<Failure> branches) {
        Set<JsonType> types = EnumSet.noneOf(JsonType.class);
        branches.forEach(branch -> types.addAll(Objects.requireNonNullElse(missedTypes(branch), Set.of())));
        return types;
    }

    private static @Nullable Set<JsonType> missedTypes(Failure branch) {
        if (branch.breaks("type")) {
            return branch.schema().keywords().values().types();
        }
        for (Failure.Nested nested : branch.nested()) {
            Set<JsonType> inherited = nested.keyword().equals("allOf") ? missedTypes(nested.failure()) : null;
            if (inherited != null) {
                return inherited;
            }
        }
        return null;
    }

    private static @Nullable Failure missedTag(Failure branch) {
        for (Failure.Nested nested : branch.nested()) {
            if (nested.keyword().equals("properties") && missesTheOnlyValue(nested.failure())) {
                return nested.failure();
            }
            Failure inherited = nested.keyword().equals("allOf") ? missedTag(nested.failure()) : null;
            if (inherited != null) {
                return inherited;
            }
        }
        return null;
    }

    private static boolean missesTheOnlyValue(Failure property) {
        Set<JsonNode> allowed = property.schema().keywords().values().allowed();
        return property.breaks("const") || (property.breaks("enum") && allowed != null && allowed.size() == 1);
    }
}
