package io.openapivalidation.spi;

import io.openapivalidation.http.Request;
import java.util.List;

/**
 * Judges the credential of one security scheme. It is called only with a credential that is present and of the right
 * shape, and from many threads at once. What it throws reaches the validator's caller, and is never taken for a yes.
 */
@FunctionalInterface
public interface SecurityHandler {

    /**
     * Decides whether the request may go on.
     *
     * @param credential the API key, or what follows the scheme's name in {@code Authorization}; empty for {@code
     *     mutualTLS}
     * @param scopes the scopes or roles that the operation requires
     * @param request the request; in a filter its body has not been read yet
     */
    Decision check(String credential, List<String> scopes, Request request);

    /** A handler's answer. */
    enum Decision {
        /** The credential is good for this operation. */
        ALLOW,
        /** The credential is unknown or has expired: status 401. */
        UNAUTHORIZED,
        /** The credential is good, but not for this operation: status 403. */
        FORBIDDEN
    }
}
