package io.openapivalidation.internal.tally;

import java.util.EnumSet;
import java.util.Set;

/** What keeps an operation from being ready to enforce. Saved reports hold these names. */
public enum Blocker {
    /** Enforcing would refuse requests that the application accepts today. */
    ACCEPTED_BAD_REQUESTS,
    /** Enforcing would replace responses that clients get today. */
    BAD_RESPONSES,
    /** Enforcing would refuse messages that are past a limit. */
    OVER_LIMIT,
    /** Too few exchanges have been checked in both directions. */
    TOO_FEW_EXCHANGES;

    static Set<Blocker> of(OperationTally operation, int minExchanges, boolean errorResponsesEnforced) {
        Set<Blocker> blockers = EnumSet.noneOf(Blocker.class);
        for (ViolationGroup group : operation.groups()) {
            Origin origin = group.key().origin();
            if (group.isViolation() && origin.breaksWhenEnforced(errorResponsesEnforced)) {
                blockers.add(origin.isRequest() ? ACCEPTED_BAD_REQUESTS : BAD_RESPONSES);
            }
        }
        if (operation.unchecked.containsKey("OVER_LIMIT")) {
            blockers.add(OVER_LIMIT);
        }
        if (Math.min(operation.requestsChecked.sum(), operation.responsesChecked.sum()) < Math.max(1, minExchanges)) {
            blockers.add(TOO_FEW_EXCHANGES);
        }
        return blockers;
    }
}
