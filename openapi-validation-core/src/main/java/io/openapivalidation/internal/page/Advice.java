package io.openapivalidation.internal.page;

import io.openapivalidation.internal.tally.Cause;
import java.util.List;
import java.util.Map;

/**
 * What is known of the cures beyond the report itself.
 *
 * @param edits for each cause, sentences on the edits that cure it, or on why there is none
 * @param patch all the edits as a diff; empty if there are none
 * @param patchLink where the patch can be downloaded; empty if nowhere
 * @param patchProblem why the edits could not be made into a patch; else empty
 * @param generated whether springdoc generates the document, so that the cure is an annotation
 */
public record Advice(
        Map<Cause.Key, List<String>> edits, String patch, String patchLink, String patchProblem, boolean generated) {
    public static final Advice NONE = new Advice(Map.of(), "", "", "", false);
}
