package io.openapivalidation.internal.binding;

import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.operation.Contract;
import io.openapivalidation.internal.operation.Endpoint;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets {@link FrameworkChecks} see where a public route leads, without showing that to users. */
public abstract class RouteHandle {
    protected final Contract contract;
    protected final Map<String, String> encodedPathValues;
    final @Nullable Endpoint endpoint;

    protected RouteHandle(Contract contract, @Nullable Endpoint endpoint, Map<String, String> encodedPathValues) {
        this.contract = contract;
        this.endpoint = endpoint;
        this.encodedPathValues = encodedPathValues;
    }

    /** Starts the findings of one check. */
    protected final Findings findings() {
        return endpoint == null
                ? contract.document().options().findings()
                : contract.document().options().findings(endpoint.valid());
    }
}
