package io.openapivalidation.servlet;

import io.openapivalidation.Operation;
import io.openapivalidation.servlet.internal.path.RequestPath;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One document as the filter serves it: which paths it covers, and the plan of each operation. */
final class Api {
    private final FilterOptions options;
    private final Map<Operation, Plan> plans = new HashMap<>();
    private final Plan unknownPathPlan;

    Api(FilterOptions options) {
        this.options = options;
        options.validator.operations().forEach(operation -> plans.put(operation, options.plan(operation)));
        Plan.Check requests = options.policy.toPlan(false).request();
        Plan.Check unknown = switch (options.unknownPath) {
            case REJECT -> requests;
            case LOG -> requests.enforces() ? new Plan.Check(Mode.LOG_ONLY, requests.rate()) : requests;
            case PASS -> Plan.Check.OFF;
        };
        this.unknownPathPlan = new Plan(Plan.Check.OFF, unknown, Plan.Check.OFF);
    }

    FilterOptions options() {
        return options;
    }

    boolean has(Operation operation) {
        return plans.containsKey(operation);
    }

    Plan plan(@Nullable Operation operation) {
        return plans.getOrDefault(operation, unknownPathPlan);
    }

    boolean guardsAny() {
        return plans.values().stream().anyMatch(Plan::guards);
    }

    /** A path is left alone only if its normal form is too: {@code /public/../orders} is not public. */
    boolean covers(RequestPath path) {
        return selects(path) || selects(path.normalized());
    }

    private boolean selects(RequestPath path) {
        return (options.includePaths.isEmpty() || options.includePaths.matches(path))
                && !options.excludePaths.matches(path);
    }
}
