package io.openapivalidation.servlet.internal.framework;

import io.openapivalidation.Operation;
import java.io.IOException;
import java.util.List;

/** The last check before a controller runs: that the request was checked as what it has turned out to be. */
public interface Admission {
    /**
     * Returns whether the controller may run. If not, the refusal has been written.
     *
     * @param controller its name, for the log
     * @param operations those that it serves under the path that matched
     * @param method the request's method as the framework sees it
     */
    boolean admits(String controller, List<Operation> operations, String method) throws IOException;
}
