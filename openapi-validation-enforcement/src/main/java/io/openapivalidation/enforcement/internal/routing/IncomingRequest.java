package io.openapivalidation.enforcement.internal.routing;

import io.openapivalidation.enforcement.internal.path.RequestPath;
import io.openapivalidation.http.Request;

/** A request as its server has it, before anything of its body is read. */
public interface IncomingRequest {
    String method();

    RequestPath path();

    boolean hasHeader(String name);

    /** Returns the request without its body, under one of its path's spellings. */
    Request head(String path);
}
