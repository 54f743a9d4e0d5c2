package io.openapivalidation.internal.binding;

import io.openapivalidation.internal.text.SafeText;
import java.util.Arrays;
import java.util.List;

/** Text from a request, with the name that it was sent under and the one that a framework binds it to. */
public record BoundText(Place sentIn, String sentAs, String name, List<String> values, boolean splitAtCommas) {
    /** Where a value can be sent, in the order in which a name is looked for among the declarations. */
    public enum Place {
        QUERY("the query parameter"),
        FORM("the field"),
        HEADER("the header"),
        PATH("the path parameter"),
        COOKIE("the cookie");

        private final String noun;

        Place(String noun) {
            this.noun = noun;
        }
    }

    /** Returns the items that a list gets. */
    List<String> items() {
        if (!splitAtCommas || values.size() != 1) {
            return values;
        }
        return values.get(0).isEmpty()
                ? List.of()
                : Arrays.stream(values.get(0).split(",", -1)).map(String::trim).toList();
    }

    /** Returns whether splitting makes something else of the text than one item. */
    boolean isChangedBySplitting() {
        return splitAtCommas
                && values.size() == 1
                && (values.get(0).isEmpty()
                        || values.get(0).indexOf(',') >= 0
                        || !values.get(0).equals(values.get(0).trim()));
    }

    /** Returns whether it has another name than it was sent under, or comes from where no object's properties are sent. */
    boolean isRespelled() {
        return !sentAs.equals(name) || sentIn == Place.HEADER;
    }

    String source() {
        return sentIn.noun + " " + SafeText.name(sentAs);
    }
}
