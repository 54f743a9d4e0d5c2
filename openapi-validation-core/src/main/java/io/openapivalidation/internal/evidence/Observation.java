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

    /** Of the response of a route that the document lacks. The media type is empty if there is no body, or none is known. */
    public static Observation ofStatus(int status, String mediaType, Sketch sketch) {
        Facts facts = Facts.of(Mismatch.STATUS).withStatus(status).withMediaType(mediaType);
        return new Observation(
                "/response/status", "responses", "The response is not declared.", "", facts, sketch, null);
    }

    public Observation withFacts(Facts facts) {
        return new Observation(location, keyword, message, specRef, facts, sketch, sample);
    }
}
