package io.openapivalidation.internal.edit;

import io.openapivalidation.internal.tree.Node;

/** What became of a {@link Need}. */
public sealed interface EditOutcome {
    /** The document allows it by now, or no longer has the rule. */
    EditOutcome SETTLED = new Settled();

    /** The reason for what only a value could settle. */
    EditOutcome NEEDS_VALUES =
            new Declined("The edit needs the values, which a saved report never holds: record them in a HAR file.");

    /** See {@link #SETTLED}. */
    record Settled() implements EditOutcome {}

    /** The document was left as it is. */
    record Declined(String reason) implements EditOutcome {}

    /**
     * The draft was changed.
     *
     * @param caution what a reviewer should weigh; empty if nothing
     */
    record Edited(Node place, String description, String caution) implements EditOutcome {}

    static EditOutcome edited(Node place, String description) {
        return new Edited(place, description, "");
    }

    /** A response that may do more than before can surprise the clients that were written against the document. */
    static EditOutcome widened(Need need, Node place, String description, String clientsThat) {
        return new Edited(
                place, description, need.inResponses() ? "This can break clients that " + clientsThat + "." : "");
    }
}
