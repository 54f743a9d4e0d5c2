package io.openapivalidation.enforcement.internal.exchange;

import io.openapivalidation.enforcement.internal.routing.IncomingRequest;

/** Taken before the application runs: a server recycles its request, and a forward changes it. */
public record RequestLine(String method, String path, String contextPath) {
    public static RequestLine of(IncomingRequest request) {
        return new RequestLine(
                request.method(), request.path().whole(), request.path().contextPath());
    }
}
