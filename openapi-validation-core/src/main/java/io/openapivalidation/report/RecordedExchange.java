package io.openapivalidation.report;

import java.time.Instant;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What became of one request and its response, for a {@link ContractReport}. Immutable and thread-safe.
 *
 * @param operationId null if the document has no such operation
 * @param method the request's method
 * @param path the URL's path; for an undocumented route, better the template of whatever served it
 * @param status the response's status, or 0 if the application gave none
 * @param request the request's report, or null if it was not checked
 * @param response the response's report, or null if it was not checked
 * @param unchecked the reasons beyond those in the two reports, such as sampling
 * @param time when it took place
 */
public record RecordedExchange(
        @Nullable String operationId,
        String method,
        String path,
        int status,
        @Nullable ValidationReport request,
        @Nullable ValidationReport response,
        Set<UncheckedReason> unchecked,
        Instant time) {

    /** Gathers all the reasons, those in the reports too, into {@code unchecked}. */
    public RecordedExchange {
        Set<UncheckedReason> all = EnumSet.noneOf(UncheckedReason.class);
        all.addAll(unchecked);
        all.addAll(request == null ? Set.of() : request.unchecked());
        all.addAll(response == null ? Set.of() : response.unchecked());
        unchecked = Collections.unmodifiableSet(all);
    }

    /** Returns where the exchange disagrees with the document. Passing a limit is no disagreement: it is unchecked. */
    public List<Violation> violations() {
        if ((request == null || request.isValid()) && (response == null || response.isValid())) {
            return List.of();
        }
        return Stream.of(request, response)
                .filter(Objects::nonNull)
                .flatMap(report -> report.violations().stream())
                .filter(violation -> !violation.keyword().equals(Violation.LIMIT))
                .toList();
    }
}
