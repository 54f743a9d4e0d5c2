package io.openapivalidation.internal.schema.acceptor;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the values that {@code enum} and {@code const} leave. */
final class ListedValues {
    private ListedValues() {}

    /** Returns the values that every {@code enum} and {@code const} allows; null if there is neither. */
    static @Nullable Set<JsonNode> of(List<Keywords> all) {
        return of(all, List.of());
    }

    /** Takes further lists that a value must be in. */
    static @Nullable Set<JsonNode> of(List<Keywords> all, List<Set<JsonNode>> further) {
        List<Set<JsonNode>> lists = new ArrayList<>(further);
        for (Keywords keywords : all) {
            Optional.ofNullable(keywords.values().allowed()).ifPresent(lists::add);
            Optional.ofNullable(keywords.values().constant()).map(Set::of).ifPresent(lists::add);
        }
        if (lists.isEmpty()) {
            return null;
        }
        Set<JsonNode> common = new HashSet<>(lists.get(0));
        lists.forEach(common::retainAll);
        return common;
    }

    /** Since 3.1, a choice of constants is the way to write an enum whose values have titles. */
    static boolean areAllThatIsAsked(Schema branch) {
        Keywords keywords = branch.keywords();
        return of(List.of(keywords)) != null
                && keywords.values().format() == null
                && keywords.numbers().equals(Keywords.Numbers.NONE)
                && keywords.texts().equals(Keywords.Texts.NONE)
                && keywords.inPlace().equals(Keywords.InPlace.NONE)
                && keywords.flawedFor().isEmpty();
    }

    static Set<JsonNode> ofChoice(List<Schema> branches, boolean exactlyOne) {
        Map<JsonNode, Integer> matches = new HashMap<>();
        for (Schema branch : branches) {
            requireNonNull(of(List.of(branch.keywords()))).forEach(value -> matches.merge(value, 1, Integer::sum));
        }
        matches.values().removeIf(count -> exactlyOne && count > 1);
        return matches.keySet();
    }
}
