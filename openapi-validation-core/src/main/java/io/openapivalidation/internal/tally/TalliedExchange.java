package io.openapivalidation.internal.tally;

import io.openapivalidation.internal.evidence.Evidence;
import io.openapivalidation.internal.evidence.EvidenceHandle;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One exchange, as a {@link Tally} counts it.
 *
 * @param status the status that the application gave, or 0 if it gave none
 * @param request the request's report, or null if it was not checked; likewise {@code response}
 */
public record TalliedExchange(
        @Nullable String operationId,
        String method,
        String path,
        int status,
        @Nullable EvidenceHandle request,
        @Nullable EvidenceHandle response,
        Set<? extends Enum<?>> unchecked,
        Instant time) {

    boolean isInvalid() {
        return !Evidence.faultsOf(request).isEmpty()
                || !Evidence.faultsOf(response).isEmpty();
    }

    boolean hasDrifted() {
        return (Origin.ofResponse(status).isDrift()
                        && !Evidence.faultsOf(response).isEmpty())
                || (Origin.ofRequest(status).isDrift()
                        && !Evidence.faultsOf(request).isEmpty());
    }
}
