package io.openapivalidation.enforcement.internal.exchange;

import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.ExchangeResult;
import io.openapivalidation.enforcement.ValidationMode;
import io.openapivalidation.enforcement.internal.log.ViolationLog;
import io.openapivalidation.enforcement.internal.memory.BufferBudget;
import io.openapivalidation.enforcement.internal.message.ProblemReply;
import io.openapivalidation.enforcement.internal.routing.ApplicationRoutes;
import io.openapivalidation.enforcement.internal.routing.ExchangeTarget;
import io.openapivalidation.enforcement.internal.routing.FlawedOperations;
import io.openapivalidation.enforcement.internal.routing.TargetFinder;
import io.openapivalidation.report.UncheckedReason;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** What the exchanges of one filter share: its documents, its memory and its log. Thread-safe. */
public final class Enforcer {
    private final TargetFinder targets;
    private final ApplicationRoutes routes;
    private final BufferBudget budget;
    private final ViolationLog log;
    private final List<Consumer<ExchangeResult>> firstListeners;
    private final boolean timed;

    /**
     * Creates the shared part of a server's filter.
     *
     * @throws IllegalStateException if a tolerated flaw of a document touches an operation that is enforced
     */
    public Enforcer(List<EnforcementOptions> documents, ApplicationRoutes routes, Logger logger) {
        this(documents, routes, logger, null);
        documents.forEach(document -> FlawedOperations.find(document).ifPresent(flawed -> {
            throw new IllegalStateException("The OpenAPI document cannot be enforced:\n" + flawed.describe()
                    + "\nCorrect the document, or set " + flawed.remedy("") + ".");
        }));
    }

    /** Creates the shared part of a client's checks, which has a budget in common with all other clients. */
    Enforcer(
            List<EnforcementOptions> documents,
            ApplicationRoutes routes,
            Logger logger,
            @Nullable BufferBudget ofClients) {
        if (documents.isEmpty()) {
            throw new IllegalArgumentException("The filter needs the options of at least one document.");
        }
        this.targets = new TargetFinder(documents, routes);
        this.routes = routes;
        this.budget = ofClients != null
                ? ofClients
                : new BufferBudget(
                        documents.stream()
                                .mapToLong(EnforcementOptions::maxBufferedSize)
                                .min()
                                .orElseThrow(),
                        targets.holdsBackAny());
        this.log = new ViolationLog(
                logger, documents.stream().map(EnforcementOptions::validator).toList(), ofClients != null);
        this.firstListeners = documents.get(0).exchangeListeners();
        this.timed = documents.stream()
                .anyMatch(options -> !options.exchangeListeners().isEmpty());
    }

    public TargetFinder targets() {
        return targets;
    }

    public Stopwatch newStopwatch() {
        return new Stopwatch(timed);
    }

    /** Starts an exchange, and draws its sample. */
    public Exchange begin(ExchangeTarget target, ExchangeOrigin origin, Stopwatch stopwatch) {
        return new Exchange(
                this, target, origin, stopwatch, ThreadLocalRandom.current().nextDouble());
    }

    /** Returns the refusal of a request whose routing has failed, so that it may be for any operation; null if it goes on. */
    public @Nullable ProblemReply routingFailed(Throwable fault) {
        log.fault(fault);
        return targets.guardsAny() ? ProblemReply.FAULT : null;
    }

    /** Counts an exchange whose routing has failed. */
    public void endUnrouted(RequestLine line, int status) {
        ValidationMode mode = targets.guardsAny() ? ValidationMode.ENFORCE : ValidationMode.LOG_ONLY;
        tell(
                firstListeners,
                new EndedExchange(
                        Optional.empty(),
                        line,
                        mode,
                        mode,
                        status,
                        targets.guardsAny(),
                        0,
                        Optional.empty(),
                        Optional.empty(),
                        Set.of(UncheckedReason.INTERNAL_ERROR),
                        Duration.ZERO));
    }

    /** Logs how many lines the rate limit has left out since the last of their kind. */
    public void flushLog() {
        log.flush();
    }

    void tell(List<Consumer<ExchangeResult>> listeners, ExchangeResult result) {
        for (Consumer<ExchangeResult> listener : listeners) {
            try {
                listener.accept(result);
            } catch (RuntimeException | Error e) {
                log.fault(e);
            }
        }
    }

    ApplicationRoutes routes() {
        return routes;
    }

    BufferBudget budget() {
        return budget;
    }

    ViolationLog log() {
        return log;
    }
}
