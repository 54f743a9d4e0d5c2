package io.openapivalidation.internal.suggest;

import io.openapivalidation.internal.tally.Cause;
import java.util.Set;

/**
 * An edit, or a fault that is left as it is.
 *
 * @param subject what it is about; equal in every round and every attempt
 * @param specRef where the edit is, or the rule
 * @param summary the edit, or the fault
 * @param remark the edit's caution, or the reason for leaving the fault
 * @param checked how many exchanges of the same operations were checked
 */
public record Decision(
        Object subject,
        String specRef,
        String summary,
        String remark,
        long exchanges,
        long checked,
        Set<Cause.Key> causes) {

    boolean isOfBadClients() {
        return causes.stream().anyMatch(cause -> !cause.origin().isDrift());
    }

    Decision withRemark(String remark) {
        return new Decision(subject, specRef, summary, remark, exchanges, checked, causes);
    }
}
