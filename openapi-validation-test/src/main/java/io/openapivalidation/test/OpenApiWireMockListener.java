package io.openapivalidation.test;

import com.github.tomakehurst.wiremock.http.RequestListener;
import com.github.tomakehurst.wiremock.stubbing.StubMapping;
import io.openapivalidation.Route;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.report.Violation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/**
 * Validates the calls that a WireMock 3 server gets, and its stubs, against the document of the API that it stands in for.
 * WireMock answers on its own threads, so disagreements are gathered until {@link #assertConforms()}. Thread-safe.
 *
 * <pre>{@code
 * OpenApiWireMockListener listener = OpenApiWireMockListener.of(contract);
 * server.addMockServiceRequestListener(listener);
 * // Run the code under test.
 * listener.assertConforms();
 * listener.assertStubsConform(server.getStubMappings());
 * }</pre>
 */
public final class OpenApiWireMockListener implements RequestListener {
    private final OpenApiContract contract;
    private final Queue<String> failures = new ConcurrentLinkedQueue<>();

    private OpenApiWireMockListener(OpenApiContract contract) {
        this.contract = contract;
    }

    /** Returns a listener that checks each call and the stub's answer to it, and records them in the contract's report. */
    public static OpenApiWireMockListener of(OpenApiContract contract) {
        return new OpenApiWireMockListener(contract);
    }

    @Override
    public void requestReceived(
            com.github.tomakehurst.wiremock.http.Request call, com.github.tomakehurst.wiremock.http.Response answer) {
        try {
            Request request = WireMockMessages.request(call);
            if (answer.wasConfigured() && answer.getFault() == null) {
                contract.assertConforms(
                        request, WireMockMessages.response(answer.getStatus(), answer.getHeaders(), answer.getBody()));
            } else {
                // WireMock's own 404 and a broken connection are no claims about the API.
                checkAlone(request);
            }
        } catch (AssertionError e) {
            failures.add(String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            failures.add(SafeText.of(call.getMethod() + " " + call.getUrl() + " could not be checked: " + e, 1000));
        }
    }

    private void checkAlone(Request request) {
        Route route = contract.validator().route(request);
        List<Violation> violations = route.validateRequest(request).violations();
        if (!violations.isEmpty()) {
            ActualValues actual = new ActualValues(
                    route.parameters(request), request, Response.builder(404).build());
            failures.add(Diff.of(request.toString(), violations, actual::at));
        }
    }

    /**
     * Reports the calls since the last time, and forgets them, so that the next test starts afresh.
     *
     * @throws AssertionError if a call or its answer disagreed with the document
     */
    public void assertConforms() {
        failWith(Stream.generate(failures::poll).takeWhile(Objects::nonNull).toList());
    }

    /**
     * Checks stubs whether or not they were called: each must name an operation, and give a response that it declares.
     *
     * @return the stubs that only a call can check: those with a URL pattern or any method, and those whose answer comes from a
     *     file, a template, a proxy or a fault
     * @throws AssertionError if a stub disagrees with the document
     */
    public List<StubMapping> assertStubsConform(Collection<StubMapping> stubs) {
        List<StubMapping> unchecked = new ArrayList<>();
        List<String> found = new ArrayList<>();
        for (StubMapping stub : stubs) {
            Request request = WireMockMessages.request(stub.getRequest());
            Response response = WireMockMessages.response(stub.getResponse());
            Route route = request == null ? null : contract.validator().route(request);
            if (request == null
                    || route == null
                    || (response == null && route.operation().isPresent())) {
                unchecked.add(stub);
                continue;
            }
            Response answer =
                    response != null ? response : Response.builder(200).build();
            List<Violation> violations = route.validateResponse(answer).violations();
            if (!violations.isEmpty()) {
                found.add(Diff.of(
                        "The stub for " + request,
                        violations,
                        new ActualValues(route.parameters(request), request, answer)::at));
            }
        }
        failWith(found);
        return List.copyOf(unchecked);
    }

    private static void failWith(List<String> messages) {
        if (!messages.isEmpty()) {
            throw new AssertionError(String.join("\n\n", messages));
        }
    }
}
