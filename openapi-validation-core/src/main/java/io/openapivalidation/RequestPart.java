package io.openapivalidation;

import java.util.EnumSet;
import java.util.Set;

/** The parts of a request, in the order in which they are checked. */
public enum RequestPart {
    /** The path and the method. A request with no operation is reported whichever parts are asked for. */
    ROUTE,
    /** The security requirements. A fault here ends the check. */
    SECURITY,
    /** The path parameters. */
    PATH,
    /** The query parameters. */
    QUERY,
    /** The header parameters. */
    HEADERS,
    /** The cookie parameters. */
    COOKIES,
    /** The body and its media type. */
    BODY;

    static final Set<RequestPart> ALL = EnumSet.allOf(RequestPart.class);
}
