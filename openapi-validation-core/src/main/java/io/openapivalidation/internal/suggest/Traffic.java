package io.openapivalidation.internal.suggest;

import io.openapivalidation.internal.operation.Contract;
import io.openapivalidation.internal.tally.Tally;
import java.util.Map;

/** What is known of an API's exchanges. */
public interface Traffic {

    /** Compiles the document with the user's options, and with these texts in place of its files, by their URIs. */
    Checked checkAgainst(Map<String, String> editedFiles);

    /**
     * A document, and how the traffic fares against it.
     *
     * @param recordings the exchanges that are at hand whole, checked anew
     * @param reports the sum of the saved reports, which stays as it was counted
     */
    record Checked(Contract contract, Tally recordings, Tally reports) {}
}
