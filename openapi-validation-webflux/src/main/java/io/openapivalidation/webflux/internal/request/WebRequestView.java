package io.openapivalidation.webflux.internal.request;

import io.openapivalidation.enforcement.internal.path.RequestPath;
import io.openapivalidation.enforcement.internal.routing.IncomingRequest;
import io.openapivalidation.http.Request;
import io.openapivalidation.webflux.internal.body.SpringHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;

/** Turns a reactive request into the validator's. */
public final class WebRequestView implements IncomingRequest {
    private final ServerHttpRequest request;
    private final RequestPath path;

    public WebRequestView(ServerHttpRequest request, String deployedContextPath) {
        this.request = request;
        this.path = new RequestPath(
                request.getPath().value(), request.getPath().contextPath().value(), deployedContextPath);
    }

    @Override
    public String method() {
        return request.getMethod().name();
    }

    @Override
    public RequestPath path() {
        return path;
    }

    @Override
    public boolean hasHeader(String name) {
        return SpringHeaders.first(request.getHeaders(), name) != null;
    }

    @Override
    public Request head(String spelling) {
        return headOf(request, spelling);
    }

    public static Request headOf(ServerHttpRequest request, String path) {
        String query = request.getURI().getRawQuery();
        Request.Builder head = Request.builder(request.getMethod().name(), query == null ? path : path + "?" + query);
        return SpringHeaders.copy(request.getHeaders(), head).build();
    }
}
