package io.openapivalidation.servlet.internal.exchange;

import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.internal.exchange.ExchangeOrigin;
import io.openapivalidation.enforcement.internal.exchange.RequestLine;
import io.openapivalidation.http.Body;
import io.openapivalidation.report.Violation;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A servlet request, as the decisions know it.
 *
 * @param excuse tells the violations that are none of the client's making
 * @param simulatedBody the body that a test's mock stands for, or null if the request's own is read
 */
record ServletOrigin(
        RequestLine line,
        HttpServletRequest request,
        ServletHooks hooks,
        Predicate<Violation> excuse,
        @Nullable Body simulatedBody)
        implements ExchangeOrigin {
    @Override
    public List<Consumer<InvalidMessage>> violationListeners() {
        return hooks.violationListeners(request);
    }

    @Override
    public boolean excuses(Violation violation) {
        return excuse.test(violation);
    }

    @Override
    public boolean mergesQueryAndForm() {
        return true;
    }
}
