package io.openapivalidation.servlet.internal.exchange;

import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.internal.exchange.ExchangeOrigin;
import io.openapivalidation.enforcement.internal.exchange.RequestLine;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Consumer;

/** A servlet request, as the decisions know it. */
record ServletOrigin(RequestLine line, HttpServletRequest request, ServletHooks hooks) implements ExchangeOrigin {
    @Override
    public List<Consumer<InvalidMessage>> violationListeners() {
        return hooks.violationListeners(request);
    }

    @Override
    public boolean mergesQueryAndForm() {
        return true;
    }
}
