package io.openapivalidation.enforcement.internal.exchange;

import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.report.Violation;
import java.util.List;
import java.util.function.Consumer;

/** What an exchange needs from the adapter that has begun it. */
public interface ExchangeOrigin {
    RequestLine line();

    /** Returns the user's violation listeners, bound to this exchange's request. It is asked only if there is a violation. */
    List<Consumer<InvalidMessage>> violationListeners();

    /** Returns whether a violation of the request is none of the client's making, such as the field of a CSRF token. */
    default boolean excuses(Violation violation) {
        return false;
    }

    /** Returns whether the application sees the query and a form as one set of parameters, as a servlet does. */
    default boolean mergesQueryAndForm() {
        return false;
    }
}
