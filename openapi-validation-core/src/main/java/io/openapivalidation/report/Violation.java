package io.openapivalidation.report;

import io.openapivalidation.internal.evidence.ClientNames;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Observation;
import io.openapivalidation.internal.evidence.Sketch;
import java.util.List;

/**
 * One way in which a message disagrees with the document. Immutable and thread-safe.
 *
 * @param code the kind of fault
 * @param location a JSON Pointer into the exchange, such as {@code /request/body/tags/0}. It holds names as the client
 *     sent them: escape it before you log it.
 * @param keyword the schema keyword or rule that failed, such as {@code type} or {@code required}; {@link #LIMIT} if the
 *     message was too large or too deep to check
 * @param message one sentence on one line that says what to do; it never repeats a submitted value
 * @param specRef where the document states the rule, such as {@code #/components/schemas/Pet/required}; it starts with
 *     the file's name if the document has several
 * @param causes for a failed {@code oneOf} or {@code anyOf}, the faults of its branches, the nearest miss first
 */
public record Violation(
        ErrorCode code, String location, String keyword, String message, String specRef, List<Violation> causes) {

    /** The keyword of a violation that stands for one of the validator's limits, not for a rule of the document. */
    public static final String LIMIT = "limit";

    /** Copies the causes. */
    public Violation {
        causes = List.copyOf(causes);
    }

    /** Creates a violation with no causes. */
    public Violation(ErrorCode code, String location, String keyword, String message, String specRef) {
        this(code, location, keyword, message, specRef, List.of());
    }

    /** Returns this violation with a remark in parentheses at the end of its message. */
    public Violation explainedBy(String remark) {
        return new Violation(
                code, location, keyword, message.replaceFirst("\\.$", "") + " (" + remark + ").", specRef, causes);
    }

    /**
     * Returns this violation for a log: in its location and message, {@code *} stands for each name that the client chose and
     * that looks like data, such as an e-mail address that is a key of a map. Its causes are left out.
     */
    public Violation masked() {
        ClientNames names = ClientNames.masking(asObservation());
        String text = causes.stream().anyMatch(Violation::namesData) ? ClientNames.withoutBranch(message) : message;
        return new Violation(code, names.location(), keyword, names.message(text), specRef);
    }

    private boolean namesData() {
        return !ClientNames.masking(asObservation()).location().equals(location)
                || causes.stream().anyMatch(Violation::namesData);
    }

    Observation asObservation() {
        return new Observation(location, keyword, message, specRef, Facts.NONE, Sketch.NONE, null);
    }

    /** Returns a JSON object with one member for each component. */
    public String toJson() {
        return ReportJson.of(this).toString();
    }
}
