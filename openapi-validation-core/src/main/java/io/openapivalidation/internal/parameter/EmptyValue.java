package io.openapivalidation.internal.parameter;

import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** What an empty value of a query parameter or a form field means. */
public enum EmptyValue {
    CHECKED,
    EXCUSED,
    REFUSED;

    public static EmptyValue of(Node parameter, SpecVersion version) {
        if (!Set.of("query", "formData").contains(parameter.text("in", ""))) {
            return CHECKED;
        }
        if (parameter.isTrue("allowEmptyValue")) {
            return EXCUSED;
        }
        return version == SpecVersion.V2_0 ? REFUSED : CHECKED;
    }

    /** Returns whether these values are an empty one that needs no further check, and reports it if it is refused. */
    boolean settles(List<String> values, Subject subject, Supplier<String> specRef, Findings findings) {
        if (this == CHECKED || values.size() != 1 || !values.get(0).isEmpty()) {
            return false;
        }
        if (this == REFUSED) {
            findings.add(subject.violation(
                    "allowEmptyValue", "must not be empty; give it a value or leave it out", specRef.get()));
        }
        return true;
    }
}
