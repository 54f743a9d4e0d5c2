package io.openapivalidation.test;

import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.report.Violation;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Lays violations out as a diff: where, what the document expects, and what was there. */
final class Diff {
    private Diff() {}

    static String of(String subject, List<Violation> violations, Function<String, Optional<String>> actualValues) {
        StringBuilder text = new StringBuilder(SafeText.of(subject, 300))
                .append(" disagrees with the document in ")
                .append(Wording.count(violations.size(), "place", "places"))
                .append(":\n--- document\n+++ actual\n");
        for (Violation violation : violations) {
            text.append("\n@@ ")
                    .append(SafeText.of(violation.location(), 300))
                    .append(" @@ ")
                    .append(SafeText.of(violation.specRef(), 300));
            text.append("\n- ").append(violation.message()).append('\n');
            violation
                    .causes()
                    .forEach(
                            cause -> text.append("-   ").append(cause.message()).append('\n'));
            actualValues
                    .apply(violation.location())
                    .ifPresent(value ->
                            text.append("+ ").append(SafeText.of(value, 300)).append('\n'));
        }
        return text.toString();
    }
}
