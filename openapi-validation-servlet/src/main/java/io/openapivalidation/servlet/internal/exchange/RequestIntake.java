package io.openapivalidation.servlet.internal.exchange;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.exchange.Exchange;
import io.openapivalidation.enforcement.internal.exchange.RequestCheck;
import io.openapivalidation.enforcement.internal.exchange.RequestVerdict;
import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.http.Request;
import io.openapivalidation.servlet.internal.request.BodyReader;
import io.openapivalidation.servlet.internal.request.RewrittenRequest;
import io.openapivalidation.servlet.internal.request.ServletRequestView;
import io.openapivalidation.servlet.internal.request.WatchedRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives the request's check what it asks for: a body that is read ahead and replayed, or copied as the application reads it. */
final class RequestIntake {
    private final Exchange exchange;
    private final RequestCheck check;
    private final ServletHooks hooks;
    private final HttpServletRequest original;
    private HttpServletRequest request;
    private @Nullable WatchedRequest watched;

    RequestIntake(Exchange exchange, ServletOrigin origin) {
        this.exchange = exchange;
        this.check = exchange.request();
        this.hooks = origin.hooks();
        this.original = origin.request();
        this.request = original;
    }

    /** Returns the request for the application, or for the handler that refuses it. */
    HttpServletRequest request() {
        return request;
    }

    /**
     * Returns a verdict that is final.
     *
     * @throws IOException if the client breaks off an enforced body
     */
    RequestVerdict check() throws IOException {
        try {
            expose(exchange.target().message());
            RequestVerdict verdict = unlessWaived(withBody(check.checkHead()));
            if (verdict instanceof RequestVerdict.Proceed) {
                addDefaults();
            }
            return verdict;
        } catch (RuntimeException | Error e) {
            return check.failed(e);
        }
    }

    private RequestVerdict withBody(RequestVerdict verdict) throws IOException {
        if (verdict instanceof RequestVerdict.ReadBody read) {
            BodyReader reader = new BodyReader(request, read.contentNeeded(), check.newBuffer());
            SentBody body = reader.read();
            request = reader.replayed();
            return check.checkBody(body);
        }
        if (verdict instanceof RequestVerdict.WatchBody watch) {
            exchange.findings().harmlessly(() -> watch(watch.contentNeeded()));
            return RequestVerdict.PROCEED;
        }
        return verdict;
    }

    private void watch(boolean contentNeeded) {
        BodyBuffer buffer = check.newBuffer();
        SentBody known = BodyReader.withoutReading(request, contentNeeded, buffer.limit());
        if (known != null) {
            check.observeBody(known);
        } else {
            watched = new WatchedRequest(request, contentNeeded ? buffer : null, check::observeBody);
            request = watched;
        }
    }

    private RequestVerdict unlessWaived(RequestVerdict verdict) throws IOException {
        if (verdict instanceof RequestVerdict.InvalidRequest invalid && invalid.waivable()) {
            Optional<HttpServletRequest> next =
                    hooks.waive(request, invalid.message().report());
            if (next.isPresent()) {
                check.waive();
                request = next.get();
                return RequestVerdict.PROCEED;
            }
        }
        return verdict;
    }

    private void addDefaults() {
        Request checked = exchange.target().message();
        Request message = check.isWaived()
                ? new ServletRequestView(request, request.getQueryString()).head(checked.path())
                : checked;
        Request completed = check.withDefaults(message);
        if (!completed.equals(checked)) {
            expose(completed);
        }
        if (!completed.equals(message)) {
            request = RewrittenRequest.withAdditions(request, message, completed);
        }
    }

    private void expose(Request message) {
        Operation operation = exchange.target().operation();
        if (operation != null) {
            hooks.expose(original, operation, exchange.target().route(), message);
        }
    }

    /** Checks a watched body, now that the application is done with it. */
    void end() {
        if (watched != null) {
            exchange.findings().harmlessly(watched::end);
        }
    }
}
