package io.openapivalidation.internal.context;

import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Severity;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import io.openapivalidation.spi.BodyDecoder;
import io.openapivalidation.spi.SecurityHandler;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The builder's settings, as the checks read them. The builder's Javadoc explains each. */
public record Options(
        @Nullable List<String> basePaths,
        boolean ignoreTrailingSlash,
        Map<String, List<String>> methodMap,
        boolean additionalParameters,
        Set<String> alwaysAllowedParameters,
        String defaultContentType,
        boolean coerceJsonBodies,
        List<BodyDecoder> decoders,
        boolean validateResponseHeaders,
        boolean failFast,
        Map<String, SecurityHandler> securityHandlers,
        Set<String> presenceOnly,
        boolean tolerateFlaws,
        double undeclaredPropertiesRate,
        Map<String, Set<String>> multiSegmentVariables,
        @Nullable BiFunction<@Nullable String, Violation, Severity> rules,
        Limits limits) {

    /** For tools that only look at the compiled operations. */
    public static final Options DEFAULTS = new Options(
            null,
            false,
            Map.of(),
            false,
            Set.of(),
            "application/octet-stream",
            false,
            List.of(),
            true,
            false,
            Map.of(),
            Set.of(),
            false,
            0,
            Map.of(),
            null,
            Limits.DEFAULTS);

    /** Returns these options for traffic that is checked to suggest edits: it must show all its faults, and calls no handler. */
    public Options forSuggestions(boolean findUndeclaredProperties) {
        return new Options(
                basePaths,
                ignoreTrailingSlash,
                methodMap,
                additionalParameters,
                alwaysAllowedParameters,
                defaultContentType,
                coerceJsonBodies,
                decoders,
                validateResponseHeaders,
                false,
                Map.of(),
                Set.of(),
                true,
                findUndeclaredProperties ? 1 : 0,
                multiSegmentVariables,
                rules,
                limits);
    }

    /** Starts the findings of one check of a request that has no operation. */
    public Findings findings() {
        return findings(ValidationReport.builder().build());
    }

    /** Starts the findings of one check of the operation that this valid report names. */
    public Findings findings(ValidationReport valid) {
        BiFunction<@Nullable String, Violation, Severity> ruling = rules;
        return new Findings(
                limits.maxViolations(),
                ruling == null
                        ? null
                        : violation -> ruling.apply(valid.operationId().orElse(null), violation),
                valid);
    }
}
