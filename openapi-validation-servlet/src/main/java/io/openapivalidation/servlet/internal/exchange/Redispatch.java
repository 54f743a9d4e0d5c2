package io.openapivalidation.servlet.internal.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.Operation;
import io.openapivalidation.RequestPart;
import io.openapivalidation.enforcement.internal.binding.BindingCheck;
import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.enforcement.internal.routing.ExchangeTarget;
import io.openapivalidation.report.Violation;
import io.openapivalidation.servlet.internal.request.DispatchedRequest;
import io.openapivalidation.servlet.internal.request.ParsedForms;
import io.openapivalidation.servlet.internal.request.ServletRequestView;
import io.openapivalidation.servlet.internal.request.Uploads;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A request that the application has sent on to another path, by a forward, an include or an asynchronous dispatch. An
 * operation that it reaches in that way is checked like any other, but for what the application itself has brought about.
 *
 * @param address where it leads
 * @param from the exchange that was under way, or null if the filter has not seen the request before
 */
record Redispatch(DispatchedRequest address, @Nullable ServletExchange from) {

    /** Returns whether the dispatch goes where the request was going anyway, as that of an asynchronous result does. */
    boolean staysInPlace() {
        return from != null && from.wasSentTo(address);
    }

    /** Returns what to check of the target; null if there is nothing new to check or to count. */
    @Nullable
    ExchangeTarget toCheck(ExchangeTarget found) {
        ExchangeTarget target = found.passingUnknownPath();
        if (from != null && (target.operation() == null || from.hasChecked(target))) {
            return null;
        }
        boolean ownsResponse = address.getDispatcherType() != DispatcherType.INCLUDE
                && (from == null || from.target().operation() == null);
        return ownsResponse ? target : target.withoutResponse();
    }

    /** Returns whether the dispatch sets a parameter that takes one value, and for which the client has sent another. */
    boolean overridesClient(ExchangeTarget target) {
        return target.operation() != null
                && !address.overriding().isEmpty()
                && target.route().validateRequest(target.message(), Set.of(RequestPart.QUERY)).violations().stream()
                        .anyMatch(violation -> violation.keyword().equals("syntax"));
    }

    /**
     * An operation that takes no form is not refused for the one that was sent to the first path. Its servlet gets the fields
     * as parameters all the same, so if it is enforced, they are checked as part of its query.
     */
    ExchangeTarget withFormAsQuery(ExchangeTarget target, HttpServletRequest request) {
        Operation operation = target.operation();
        String type = request.getContentType();
        boolean strayForm = from != null
                && operation != null
                && target.plan().request().enforces()
                && (FormText.isForm(type) || Uploads.isMultipart(type))
                && !operation.readsRequestBody(type);
        Map<String, List<String>> fields = strayForm ? ParsedForms.fieldsOf(request) : null;
        return fields == null
                ? target
                : target.withMessage(new ServletRequestView(
                                request, FormText.join(target.message().query(), FormText.encode(fields, UTF_8)))
                        .head(target.message().path()));
    }

    /** What was meant for the first path, or added on the way, need not be declared for the second. */
    boolean excuses(Violation violation, ExchangeTarget target) {
        if (violation.keyword().equals("requestBody")) {
            return from != null;
        }
        if (!violation.keyword().equals("additionalParameters")) {
            return false;
        }
        String name = BindingCheck.parameterAt(violation).orElse("");
        return !address.isFromClient(name)
                || (from != null
                        && (from.enforcesAnOperation() || !target.binding().mayRead(name)));
    }
}
