package io.openapivalidation.servlet;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.OverLimitAction;
import io.openapivalidation.enforcement.UnknownPathAction;
import io.openapivalidation.report.ContractReport;
import java.util.ArrayList;
import java.util.List;

/** A document's validator, and what the filter does with its verdicts. Immutable and thread-safe. */
public final class FilterOptions {
    final EnforcementOptions enforcement;
    final UserHooks hooks;

    private FilterOptions(Builder builder) {
        enforcement = builder.enforcement.build();
        hooks = new UserHooks(
                List.copyOf(builder.beforeHandlers),
                List.copyOf(builder.errorHandlers),
                List.copyOf(builder.violationListeners));
    }

    /** Starts with the defaults, which enforce every operation in both directions and alter nothing. */
    public static Builder builder(OpenApiValidator validator) {
        return new Builder(EnforcementOptions.builder(validator));
    }

    /** Starts with options that are not specific to servlets, and that may serve a WebFlux filter too. */
    public static Builder from(EnforcementOptions options) {
        return new Builder(options.toBuilder());
    }

    /** Returns the mode that an operation's requests are checked in. */
    public Mode requestMode(Operation operation) {
        return Mode.of(enforcement.requestMode(operation));
    }

    /** Returns the mode that an operation's responses are checked in. */
    public Mode responseMode(Operation operation) {
        return Mode.of(enforcement.responseMode(operation));
    }

    /** Builds {@link FilterOptions}. Not thread-safe. A wrong argument throws {@link IllegalArgumentException} at once. */
    public static final class Builder {
        private final EnforcementOptions.Builder enforcement;
        private final List<BeforeHandler> beforeHandlers = new ArrayList<>();
        private final List<ErrorHandler> errorHandlers = new ArrayList<>();
        private final List<ViolationListener> violationListeners = new ArrayList<>();

        private Builder(EnforcementOptions.Builder enforcement) {
            this.enforcement = enforcement;
        }

        /** Sets the policy of all operations. What a later call sets wins. */
        public Builder policy(Policy policy) {
            enforcement.policy(policy.shared);
            return this;
        }

        /** Sets the policy of one operation, which wins over that of all. What a later call sets wins. */
        public Builder policy(String operationId, Policy policy) {
            enforcement.policy(operationId, policy.shared);
            return this;
        }

        /**
         * Leaves alone every path but these. In a pattern, {@code *} stands for a segment or a part of one and {@code **}
         * for any number of segments; the context path may be left out. By default all paths are included.
         */
        public Builder includePaths(String... patterns) {
            enforcement.includePaths(patterns);
            return this;
        }

        /** Leaves these paths alone, even if they are included. Patterns are as for {@link #includePaths}. */
        public Builder excludePaths(String... patterns) {
            enforcement.excludePaths(patterns);
            return this;
        }

        /** Sets what becomes of a request that the document lacks. The default is {@link UnknownPath#REJECT}. */
        public Builder unknownPath(UnknownPath unknownPath) {
            enforcement.unknownPath(UnknownPathAction.valueOf(
                    requireNonNull(unknownPath, "unknownPath").name()));
            return this;
        }

        /** Sets what becomes of an enforced response that cannot be held back. The default is {@link OverLimitAction#PASS}. */
        public Builder responseOverLimit(OverLimitAction action) {
            enforcement.responseOverLimit(action);
            return this;
        }

        /** Lists the violations of a response in the 500 that replaces it. By default they are only logged. */
        public Builder exposeResponseViolations(boolean expose) {
            enforcement.exposeResponseViolations(expose);
            return this;
        }

        /**
         * Enforces 4xx and 5xx responses too, and checks and reports the filter's own refusals of requests. By default an
         * error response is checked and reported, but never replaced.
         */
        public Builder validateResponseErrors(boolean validate) {
            enforcement.validateResponseErrors(validate);
            return this;
        }

        /** Gives an enforced request the defaults of its absent query, header and cookie parameters. Off by default. */
        public Builder setDefaultParameters(boolean set) {
            enforcement.setDefaultParameters(set);
            return this;
        }

        /**
         * Removes undeclared and {@code writeOnly} properties from enforced responses, and refuses a response that cannot
         * be stripped. Off by default.
         */
        public Builder stripResponseProperties(boolean strip) {
            enforcement.stripResponseProperties(strip);
            return this;
        }

        /**
         * Removes undeclared headers from enforced responses, except those that HTTP, CORS and browser security need. Off
         * by default.
         */
        public Builder stripResponseHeaders(boolean strip) {
            enforcement.stripResponseHeaders(strip);
            return this;
        }

        /**
         * Answers with the document's example where an enforced response is a 501, or a success that lacks its declared
         * content. Off by default.
         */
        public Builder responseExamples(boolean answer) {
            enforcement.responseExamples(answer);
            return this;
        }

        /**
         * Limits the bytes buffered for all exchanges at once. Past that, an enforced request gets a 503, and any
         * other message passes unchecked. The default is a quarter of the heap. Documents in one filter share the lowest limit.
         */
        public Builder maxBufferedSize(long bytes) {
            enforcement.maxBufferedSize(bytes);
            return this;
        }

        /** Adds a handler. They are asked in order, until one returns a request. */
        public Builder beforeHandler(BeforeHandler handler) {
            beforeHandlers.add(requireNonNull(handler, "handler"));
            return this;
        }

        /** Adds a handler. They are asked in order, until one writes the reply. */
        public Builder errorHandler(ErrorHandler handler) {
            errorHandlers.add(requireNonNull(handler, "handler"));
            return this;
        }

        /** Adds a listener for violations. */
        public Builder violationListener(ViolationListener listener) {
            violationListeners.add(requireNonNull(listener, "listener"));
            return this;
        }

        /** Adds a listener for exchanges. Those that belong to no document go to the listeners of the filter's first. */
        public Builder exchangeListener(ExchangeListener listener) {
            requireNonNull(listener, "listener");
            enforcement.exchangeListener(result -> listener.onExchange(new ExchangeOutcome(result)));
            return this;
        }

        /** Records each exchange of this document's API in a report, such as the validator's {@code newContractReport()}. */
        public Builder recordTo(ContractReport report) {
            enforcement.recordTo(report);
            return this;
        }

        /** Returns the options. */
        public FilterOptions build() {
            return new FilterOptions(this);
        }
    }
}
