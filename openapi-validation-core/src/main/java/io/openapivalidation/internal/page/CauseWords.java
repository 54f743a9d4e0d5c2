package io.openapivalidation.internal.page;

import io.openapivalidation.internal.tally.Cause;
import io.openapivalidation.internal.tally.OperationTally;
import io.openapivalidation.internal.tally.SourceLine;
import io.openapivalidation.internal.tally.Tally;
import java.util.List;

/** The phrases about a cause that the page and the text share. */
final class CauseWords {
    private CauseWords() {}

    static String side(Cause cause) {
        return switch (cause.key().origin()) {
            case ACCEPTED_REQUEST, REFUSED_REQUEST, ANY_REQUEST -> "request";
            case RESPONSE, ANY_RESPONSE -> "response";
            case OWN_REFUSAL -> "validator's error response";
            case CLIENT_ERROR_RESPONSE -> "4xx response";
            case SERVER_ERROR_RESPONSE -> "5xx response";
        };
    }

    static String operations(Cause cause) {
        List<OperationTally> operations = cause.operations();
        return operations.size() == 1
                ? operations.get(0).declared().id()
                : Figures.counted(operations.size(), "operation");
    }

    static String places(Cause cause, Tally tally) {
        List<String> places = cause.places();
        return place(places.get(0), tally)
                + (places.size() == 1 ? "" : " and " + Figures.number(places.size() - 1) + " more");
    }

    static String place(String specRef, Tally tally) {
        return tally.lineOf(specRef)
                .filter(found -> found.line() > 0)
                .map(SourceLine::toString)
                .orElse(specRef);
    }
}
