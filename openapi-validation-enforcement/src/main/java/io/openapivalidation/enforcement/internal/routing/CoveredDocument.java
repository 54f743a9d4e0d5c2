package io.openapivalidation.enforcement.internal.routing;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.internal.path.PathPatterns;
import io.openapivalidation.enforcement.internal.path.RequestPath;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One document as the filter serves it: which paths it covers, and the plan of each operation. */
public final class CoveredDocument {
    private final EnforcementOptions options;
    private final Map<Operation, ExchangePlan> plans = new HashMap<>();
    private final ExchangePlan unknownPathPlan;
    private final PathPatterns includePaths;
    private final PathPatterns excludePaths;

    CoveredDocument(EnforcementOptions options) {
        this.options = options;
        options.validator()
                .operations()
                .forEach(operation -> plans.put(operation, ExchangePlan.of(operation, options)));
        this.unknownPathPlan = ExchangePlan.ofUnknownPaths(options);
        this.includePaths = PathPatterns.generous(options.includePaths());
        this.excludePaths = PathPatterns.exact(options.excludePaths());
    }

    EnforcementOptions options() {
        return options;
    }

    boolean has(Operation operation) {
        return plans.containsKey(operation);
    }

    ExchangePlan plan(@Nullable Operation operation) {
        return plans.getOrDefault(operation, unknownPathPlan);
    }

    boolean hasPlan(Predicate<ExchangePlan> kind) {
        return plans.values().stream().anyMatch(kind);
    }

    /** A path is left alone only if its normal form is too: {@code /public/../orders} is not public. */
    boolean covers(RequestPath path) {
        return selects(path) || selects(path.normalized());
    }

    private boolean selects(RequestPath path) {
        return (includePaths.isEmpty() || includePaths.matches(path)) && !excludePaths.matches(path);
    }
}
