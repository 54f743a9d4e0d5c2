package io.openapivalidation.internal.schema.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.text.Wording;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names the branches of a failed choice, and guesses which one the sender meant. */
final class Branches {
    private Branches() {}

    static String names(List<Schema> branches) {
        List<String> names = branches.stream().map(Schema::name).distinct().toList();
        boolean named = names.size() == branches.size() && !names.contains("");
        return named
                ? Wording.list(names, "or")
                : "its " + Wording.count(branches.size(), "alternative", "alternatives");
    }

    /** A branch of the wrong type is farthest, then one whose fixed property differs, then the one with most faults. */
    static List<Failure> nearestFirst(List<Failure> branches) {
        return branches.stream()
                .sorted(Comparator.comparing((Failure branch) -> missedTypes(branch) != null)
                        .thenComparing(Branches::missesATag)
                        .thenComparingInt(Failure::weight))
                .toList();
    }

    static boolean allMissTheType(List<Failure> branches) {
        return branches.stream().allMatch(branch -> missedTypes(branch) != null);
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
        return branch.under("allOf").stream()
                .map(Branches::missedTypes)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static boolean missesATag(Failure branch) {
        return branch.under("properties").stream().anyMatch(Branches::missesTheOnlyValue)
                || branch.under("allOf").stream().anyMatch(Branches::missesATag);
    }

    private static boolean missesTheOnlyValue(Failure property) {
        Set<JsonNode> allowed = property.schema().keywords().values().allowed();
        return property.breaks("const") || (property.breaks("enum") && allowed != null && allowed.size() == 1);
    }
}
