package io.openapivalidation.enforcement.internal.exchange;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.ExchangeResult;
import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.ValidationPolicy;
import io.openapivalidation.enforcement.internal.memory.BufferBudget;
import io.openapivalidation.enforcement.internal.routing.ApplicationRoutes;
import io.openapivalidation.http.Request;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.report.RecordedExchange;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * The settings of a client's checks, from which each call that it makes gets an {@link Exchange} like a server's. Immutable and thread-safe.
 */
public final class OutgoingChecks {
    private static final BufferBudget OF_ALL_CLIENTS =
            new BufferBudget(Runtime.getRuntime().maxMemory() / 8, true);

    private final EnforcementOptions options;
    private final Function<Request, Route> router;
    private final Logger logger;
    private final @Nullable ContractReport report;
    private final Enforcer enforcer;

    private OutgoingChecks(
            EnforcementOptions options,
            Function<Request, Route> router,
            Logger logger,
            @Nullable ContractReport report) {
        this.options = options;
        this.router = router;
        this.logger = logger;
        this.report = report;
        EnforcementOptions recording = report == null
                ? options
                : options.toBuilder()
                        .exchangeListener(result -> record(result, report))
                        .build();
        this.enforcer = new Enforcer(List.of(recording), new ApplicationRoutes() {}, logger, OF_ALL_CLIENTS);
    }

    /** Returns checks that enforce both directions. */
    public static OutgoingChecks of(OpenApiValidator validator, Function<Request, Route> router, Logger logger) {
        return new OutgoingChecks(EnforcementOptions.builder(validator).build(), router, logger, null);
    }

    public OutgoingChecks with(ValidationPolicy policy) {
        return new OutgoingChecks(options.toBuilder().policy(policy).build(), router, logger, report);
    }

    public OutgoingChecks recordingTo(ContractReport contractReport) {
        return new OutgoingChecks(options, router, logger, requireNonNull(contractReport, "report"));
    }

    /** Starts the exchange of a request, which is routed with its body if that is at hand. It ends with {@link Exchange#THROWN} if no response comes. */
    public Exchange begin(Request request) {
        return enforcer.begin(
                enforcer.targets().ofCall(request, router.apply(request)),
                new Call(new RequestLine(request.method(), request.path(), "")),
                enforcer.newStopwatch());
    }

    /** The status is the other server's, even if its response was refused. */
    private static void record(ExchangeResult call, ContractReport report) {
        report.record(new RecordedExchange(
                call.operation().map(Operation::id).orElse(null),
                call.method(),
                call.path(),
                call instanceof EndedExchange ended && ended.thrown() ? 0 : call.status(),
                call.requestReport().orElse(null),
                call.responseReport().orElse(null),
                call.unchecked(),
                Instant.now()));
    }

    private record Call(RequestLine line) implements ExchangeOrigin {
        @Override
        public List<Consumer<InvalidMessage>> violationListeners() {
            return List.of();
        }
    }
}
