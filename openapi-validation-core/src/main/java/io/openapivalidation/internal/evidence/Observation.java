package io.openapivalidation.internal.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * One fault as precisely as it is known. Mostly it repeats a violation; for a failed choice, it is a fault inside the
 * nearest branch.
 *
 * @param sketch the types and names of what the document does not describe
 * @param sample the short value, or the size, that an enum or a bound would have to admit. Reports never keep it.
 */
public record Observation(
        String location,
        String keyword,
        String message,
        String specRef,
        Facts facts,
        Sketch sketch,
        @Nullable JsonNode sample) {

    public Observation withFacts(Facts facts) {
        return new Observation(location, keyword, message, specRef, facts, sketch, sample);
    }
}
