package io.openapivalidation.spring.internal.monitoring;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.ExchangeResult;
import io.openapivalidation.report.ErrorCode;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Counts one document's exchanges in Micrometer. Every tag comes from the document or from a closed list. */
public final class ExchangeMetrics implements Consumer<ExchangeResult> {
    private static final String NONE = "none";

    private record Series(
            String operation, String result, @Nullable UncheckedReason reason, boolean refused) {}

    private record Kind(String operation, ErrorCode code, String keyword) {}

    private record Meters(Counter exchanges, Timer cost) {}

    private final MeterRegistry registry;
    private final Tags specTag;

    /** Looking a meter up in the registry builds and sorts its tags, which is too dear for every request. */
    private final Map<Series, Meters> meters = new ConcurrentHashMap<>();

    private final Map<Kind, Counter> violationCounters = new ConcurrentHashMap<>();

    public ExchangeMetrics(MeterRegistry registry, String specName) {
        this.registry = registry;
        this.specTag = Tags.of("spec", specName.isEmpty() ? "default" : specName);
    }

    @Override
    public void accept(ExchangeResult outcome) {
        String operation = outcome.operation().map(Operation::id).orElse(NONE);
        int violations = count(outcome.requestReport().orElse(null), operation)
                + count(outcome.responseReport().orElse(null), operation);
        boolean checked =
                outcome.requestReport().isPresent() || outcome.responseReport().isPresent();
        String result = violations > 0 ? "invalid" : checked ? "valid" : "unchecked";
        Series series = new Series(operation, result, mostTelling(outcome.unchecked()), outcome.refused());
        Meters known = meters.get(series);
        known = known != null ? known : meters.computeIfAbsent(series, this::register);
        known.exchanges().increment();
        if (checked) {
            known.cost().record(outcome.cost());
        }
    }

    private int count(@Nullable ValidationReport report, String operation) {
        if (report == null) {
            return 0;
        }
        for (Violation violation : report.violations()) {
            Kind kind = new Kind(operation, violation.code(), violation.keyword());
            Counter known = violationCounters.get(kind);
            (known != null ? known : violationCounters.computeIfAbsent(kind, this::register)).increment();
        }
        return report.violations().size();
    }

    private Counter register(Kind kind) {
        return Counter.builder("openapi.validation.violations")
                .description("Ways in which messages disagreed with the OpenAPI document")
                .tags(specTag)
                .tag("operation", kind.operation())
                .tag("direction", kind.code() == ErrorCode.INVALID_RSP ? "response" : "request")
                .tag("code", kind.code().name())
                .tag("keyword", kind.keyword())
                .register(registry);
    }

    /** The reasons that the user chose, such as sampling, are declared first. */
    private static @Nullable UncheckedReason mostTelling(Set<UncheckedReason> reasons) {
        return reasons.isEmpty() ? null : Collections.max(reasons);
    }

    private Meters register(Series series) {
        Tags tags = specTag.and("operation", series.operation());
        return new Meters(
                Counter.builder("openapi.validation.exchanges")
                        .description("Exchanges that passed the OpenAPI filter")
                        .tags(tags)
                        .tag("result", series.result())
                        .tag(
                                "unchecked",
                                series.reason() == null
                                        ? NONE
                                        : series.reason().name().toLowerCase(Locale.ROOT))
                        .tag("refused", Boolean.toString(series.refused()))
                        .register(registry),
                Timer.builder("openapi.validation.cost")
                        .description("Time spent on routing and checking one exchange")
                        .tags(tags)
                        .register(registry));
    }
}
