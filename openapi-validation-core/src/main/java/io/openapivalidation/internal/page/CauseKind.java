package io.openapivalidation.internal.page;

import io.openapivalidation.internal.tally.Cause;
import java.util.List;

/** The lists that causes are shown in, the most urgent first. */
enum CauseKind {
    DRIFT("Drift", "bad responses, and bad requests that the application accepted"),
    UNDECLARED("Undeclared properties", "valid, because the schema allows properties that it does not list"),
    BAD_CLIENTS("Bad clients", "bad requests that failed already, so that enforcing breaks nothing");

    final String title;
    final String meaning;

    CauseKind(String title, String meaning) {
        this.title = title;
        this.meaning = meaning;
    }

    List<Cause> among(List<Cause> causes) {
        return causes.stream().filter(cause -> of(cause) == this).toList();
    }

    private static CauseKind of(Cause cause) {
        if (!cause.key().origin().isDrift()) {
            return BAD_CLIENTS;
        }
        return cause.isViolation() ? DRIFT : UNDECLARED;
    }
}
