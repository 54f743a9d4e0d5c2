package io.openapivalidation.webflux.internal.framework;

import io.openapivalidation.Operation;
import java.util.List;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The last check before a handler runs: that the request was checked as what it has turned out to be. */
public interface HandlerAdmission {
    /** The name of the exchange's attribute that holds it. */
    String ATTRIBUTE = HandlerAdmission.class.getName();

    /**
     * Returns whether a controller may run. If not, the refusal has been written.
     *
     * @param controller its name, for the log
     * @param operations those that it serves under the path that matched
     */
    Mono<Boolean> admitsController(String controller, List<Operation> operations, ServerWebExchange exchange);

    /** Does the same for a handler whose operations are not known, such as a router function or a gateway's route. */
    Mono<Boolean> admitsHandler(ServerWebExchange exchange);
}
