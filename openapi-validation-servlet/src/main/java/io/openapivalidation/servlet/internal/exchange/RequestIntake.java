package io.openapivalidation.servlet.internal.exchange;

import static java.util.Objects.requireNonNullElse;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.exchange.Exchange;
import io.openapivalidation.enforcement.internal.exchange.RequestCheck;
import io.openapivalidation.enforcement.internal.exchange.RequestVerdict;
import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Request;
import io.openapivalidation.servlet.internal.request.BodyReader;
import io.openapivalidation.servlet.internal.request.ReplayedRequest;
import io.openapivalidation.servlet.internal.request.RewrittenRequest;
import io.openapivalidation.servlet.internal.request.ServletRequestView;
import io.openapivalidation.servlet.internal.request.UploadNotStoredException;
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
    private final @Nullable Body simulatedBody;
    private HttpServletRequest request;
    private @Nullable ReplayedRequest replayed;
    private @Nullable WatchedRequest watched;

    RequestIntake(Exchange exchange, ServletOrigin origin) {
        this.exchange = exchange;
        this.check = exchange.request();
        this.hooks = origin.hooks();
        this.original = origin.request();
        this.simulatedBody = origin.simulatedBody();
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
                if (replayed != null) {
                    replayed.releaseWhenRead();
                }
            }
            return verdict;
        } catch (RuntimeException | Error e) {
            return check.failed(e);
        }
    }

    private RequestVerdict withBody(RequestVerdict verdict) throws IOException {
        if (verdict instanceof RequestVerdict.ReadBody read) {
            return simulatedBody != null
                    ? check.checkBody(new SentBody(simulatedBody, null, null))
                    : readAhead(read.contentNeeded());
        }
        if (verdict instanceof RequestVerdict.WatchBody watch) {
            exchange.findings().harmlessly(() -> watch(watch.contentNeeded()));
            return RequestVerdict.PROCEED;
        }
        return verdict;
    }

    private RequestVerdict readAhead(boolean contentNeeded) throws IOException {
        BodyReader reader = new BodyReader(request, contentNeeded, check.newBuffer());
        SentBody body;
        try {
            body = reader.read();
        } catch (UploadNotStoredException e) {
            return check.uploadNotStored(String.valueOf(e.getMessage()));
        }
        replayed = reader.replayed();
        request = requireNonNullElse(replayed, request);
        return check.checkBody(body);
    }

    private void watch(boolean contentNeeded) {
        BodyBuffer buffer = check.newBuffer();
        SentBody known = simulatedBody != null
                ? new SentBody(simulatedBody, null, null)
                : BodyReader.withoutReading(request, contentNeeded, buffer.limit());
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

    /** Notes that the dispatch has returned, and that the exchange goes on asynchronously. */
    void suspend() {
        if (replayed != null) {
            replayed.dispatchReturned();
        }
    }

    /** Checks a watched body, now that the application is done with it. */
    void end() {
        if (watched != null) {
            exchange.findings().harmlessly(watched::end);
        }
    }
}
