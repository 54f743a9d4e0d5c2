package io.openapivalidation;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.suggest.Criteria;
import io.openapivalidation.internal.suggest.Revision;
import io.openapivalidation.internal.suggest.Traffic;
import io.openapivalidation.internal.tally.Retention;
import io.openapivalidation.internal.tally.TalliedExchange;
import io.openapivalidation.internal.tally.Tally;
import io.openapivalidation.report.ContractReport;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns traffic into the smallest edits of a document that allow it. Get one from {@link OpenApiValidator#suggester()}. Not
 * thread-safe.
 *
 * <pre>{@code
 * Suggestion suggestion = validator.suggester().report(report).suggest();
 * Files.writeString(Path.of("openapi.patch"), suggestion.toDiff());
 * }</pre>
 *
 * <p>A request that failed is never evidence. Security requirements, {@code writeOnly} and 5xx responses are never suggested
 * away.
 */
public final class Suggester {

    /** Exchanges that can be gone through several times, such as those of a file. */
    @FunctionalInterface
    public interface Recording {
        /** Gives each request with its response, or with null if none came. Every call must give the same. */
        void replay(BiConsumer<Request, @Nullable Response> exchanges);
    }

    private final OpenApiValidator validator;
    private final List<ContractReport> reports = new ArrayList<>();
    private final List<Recording> recordings = new ArrayList<>();
    private int minExchanges = 1;
    private boolean undeclaredProperties;
    private boolean generated;

    Suggester(OpenApiValidator validator) {
        this.validator = validator;
    }

    /** Adds a report as it is now. A report holds no values, so it gives no new member of an enum and no new bound. */
    public Suggester report(ContractReport report) {
        reports.add(ContractReport.merge(List.of(report)));
        return this;
    }

    /** Adds whole exchanges. They are checked again after each round of edits, until no more can be made. */
    public Suggester recording(Recording recording) {
        recordings.add(requireNonNull(recording, "recording"));
        return this;
    }

    /** Adds one whole exchange. */
    public Suggester exchange(Request request, Response response) {
        return recording(exchanges -> exchanges.accept(request, response));
    }

    /**
     * Sets how many exchanges an edit needs. The default is 1.
     *
     * @throws IllegalArgumentException if the count is not positive
     */
    public Suggester minExchanges(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("minExchanges must be positive, but is " + count);
        }
        minExchanges = count;
        return this;
    }

    /**
     * Also adds the properties that an open schema does not name. Off by default. A report has them only if its validator
     * {@linkplain OpenApiValidator.Builder#undeclaredPropertiesSampleRate looked for them}.
     */
    public Suggester undeclaredProperties(boolean add) {
        undeclaredProperties = add;
        return this;
    }

    /** Says that springdoc generates the document. The page then names annotations, and there are no edits. Off by default. */
    public Suggester generated(boolean bySpringdoc) {
        generated = bySpringdoc;
        return this;
    }

    /** Works out the edits. It changes no file, and compiles the document once more for each round. */
    public Suggestion suggest() {
        ContractReport sum =
                ContractReport.merge(Stream.concat(Stream.of(validator.newContractReport()), reports.stream())
                        .toList());
        Revision revision = generated
                ? new Revision(Map.of(), List.of(), List.of(), 0, 0)
                : Revision.of(files -> check(files, Tally.of(sum)), new Criteria(minExchanges, undeclaredProperties));
        return new Suggestion(validator.contract(), revision, Tally.of(sum), generated);
    }

    private Traffic.Checked check(Map<String, String> editedFiles, Tally reported) {
        OpenApiValidator edited = editedFiles.isEmpty() && recordings.isEmpty()
                ? validator
                : validator.edited(editedFiles, undeclaredProperties);
        Tally tally = Tally.of(edited.newContractReport()).emptied(Retention.WHOLE);
        recordings.forEach(recording -> recording.replay((request, response) -> {
            Route route = edited.route(request);
            tally.record(new TalliedExchange(
                    route.operation().map(Operation::id).orElse(null),
                    request.method(),
                    request.path(),
                    response == null ? 0 : response.status(),
                    route.validateRequest(request),
                    response == null ? null : route.validateResponse(response),
                    Set.of(),
                    Instant.EPOCH));
        }));
        return new Traffic.Checked(edited.contract(), tally, reported);
    }
}
