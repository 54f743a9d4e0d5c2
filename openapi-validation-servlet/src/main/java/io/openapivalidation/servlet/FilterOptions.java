package io.openapivalidation.servlet;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.report.ContractReport;
import io.openapivalidation.servlet.internal.path.PathPatterns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A document's validator, and what the filter does with its verdicts. Immutable and thread-safe. */
public final class FilterOptions {
    final OpenApiValidator validator;
    final Policy policy;
    final Map<String, Policy> operationPolicies;
    final PathPatterns includePaths;
    final PathPatterns excludePaths;
    final UnknownPath unknownPath;
    final boolean exposeResponseViolations;
    final boolean validateResponseErrors;
    final boolean setDefaultParameters;
    final boolean stripProperties;
    final boolean stripHeaders;
    final boolean examples;
    final long maxBufferedSize;
    final List<BeforeHandler> beforeHandlers;
    final List<ErrorHandler> errorHandlers;
    final List<ViolationListener> violationListeners;
    final List<ExchangeListener> exchangeListeners;

    private FilterOptions(Builder builder) {
        validator = builder.validator;
        policy = builder.policy;
        operationPolicies = Map.copyOf(builder.operationPolicies);
        includePaths = builder.includePaths;
        excludePaths = builder.excludePaths;
        unknownPath = builder.unknownPath;
        exposeResponseViolations = builder.exposeResponseViolations;
        validateResponseErrors = builder.validateResponseErrors;
        setDefaultParameters = builder.setDefaultParameters;
        stripProperties = builder.stripProperties;
        stripHeaders = builder.stripHeaders;
        examples = builder.examples;
        maxBufferedSize = builder.maxBufferedSize;
        beforeHandlers = List.copyOf(builder.beforeHandlers);
        errorHandlers = List.copyOf(builder.errorHandlers);
        violationListeners = List.copyOf(builder.violationListeners);
        exchangeListeners = List.copyOf(builder.exchangeListeners);
    }

    /** Starts with the defaults, which enforce every operation in both directions and alter nothing. */
    public static Builder builder(OpenApiValidator validator) {
        return new Builder(requireNonNull(validator, "validator"));
    }

    /** Returns the mode that an operation's requests are checked in. */
    public Mode requestMode(Operation operation) {
        return plan(operation).request().mode();
    }

    /** Returns the mode that an operation's responses are checked in. */
    public Mode responseMode(Operation operation) {
        return plan(operation).response().mode();
    }

    Plan plan(Operation operation) {
        return operationPolicies
                .getOrDefault(operation.id(), policy)
                .over(policy)
                .toPlan(validator.hasSecurityHandlers());
    }

    /** Builds {@link FilterOptions}. Not thread-safe. A wrong argument throws {@link IllegalArgumentException} at once. */
    public static final class Builder {
        private final OpenApiValidator validator;
        private final Map<String, Policy> operationPolicies = new HashMap<>();
        private final List<BeforeHandler> beforeHandlers = new ArrayList<>();
        private final List<ErrorHandler> errorHandlers = new ArrayList<>();
        private final List<ViolationListener> violationListeners = new ArrayList<>();
        private final List<ExchangeListener> exchangeListeners = new ArrayList<>();
        private Policy policy = Policy.inherited();
        private PathPatterns includePaths = PathPatterns.NONE;
        private PathPatterns excludePaths = PathPatterns.NONE;
        private UnknownPath unknownPath = UnknownPath.REJECT;
        private boolean exposeResponseViolations;
        private boolean validateResponseErrors;
        private boolean setDefaultParameters;
        private boolean stripProperties;
        private boolean stripHeaders;
        private boolean examples;
        private long maxBufferedSize = Runtime.getRuntime().maxMemory() / 4;

        private Builder(OpenApiValidator validator) {
            this.validator = validator;
        }

        /** Sets the policy of all operations. What a later call sets wins. */
        public Builder policy(Policy policy) {
            this.policy = policy.over(this.policy);
            return this;
        }

        /** Sets the policy of one operation, which wins over that of all. What a later call sets wins. */
        public Builder policy(String operationId, Policy policy) {
            if (validator.operation(operationId).isEmpty()) {
                List<String> ids =
                        validator.operations().stream().map(Operation::id).toList();
                throw new IllegalArgumentException("The document has no operation " + SafeText.name(operationId)
                        + Wording.advice(operationId, ids));
            }
            operationPolicies.merge(operationId, policy, (earlier, later) -> later.over(earlier));
            return this;
        }

        /**
         * Leaves alone every path but these. In a pattern, {@code *} stands for a segment or a part of one and {@code **}
         * for any number of segments; the context path may be left out. By default all paths are included.
         */
        public Builder includePaths(String... patterns) {
            includePaths = PathPatterns.generous(List.of(patterns));
            return this;
        }

        /** Leaves these paths alone, even if they are included. Patterns are as for {@link #includePaths}. */
        public Builder excludePaths(String... patterns) {
            excludePaths = PathPatterns.exact(List.of(patterns));
            return this;
        }

        /** Sets what becomes of a request that the document lacks. The default is {@link UnknownPath#REJECT}. */
        public Builder unknownPath(UnknownPath unknownPath) {
            this.unknownPath = requireNonNull(unknownPath, "unknownPath");
            return this;
        }

        /** Lists the violations of a response in the 500 that replaces it. By default they are only logged. */
        public Builder exposeResponseViolations(boolean expose) {
            exposeResponseViolations = expose;
            return this;
        }

        /**
         * Enforces 4xx and 5xx responses too, and checks and reports the filter's own refusals of requests. By default an
         * error response is checked and reported, but never replaced.
         */
        public Builder validateResponseErrors(boolean validate) {
            validateResponseErrors = validate;
            return this;
        }

        /** Gives an enforced request the defaults of its absent query, header and cookie parameters. Off by default. */
        public Builder setDefaultParameters(boolean set) {
            setDefaultParameters = set;
            return this;
        }

        /**
         * Removes undeclared and {@code writeOnly} properties from enforced responses, and refuses a response that cannot
         * be stripped. Off by default.
         */
        public Builder stripResponseProperties(boolean strip) {
            stripProperties = strip;
            return this;
        }

        /**
         * Removes undeclared headers from enforced responses, but for those that HTTP, CORS and browser security need. Off
         * by default.
         */
        public Builder stripResponseHeaders(boolean strip) {
            stripHeaders = strip;
            return this;
        }

        /**
         * Answers with the document's example where an enforced response is a 501, or a success that lacks its declared
         * content. Off by default.
         */
        public Builder responseExamples(boolean answer) {
            examples = answer;
            return this;
        }

        /**
         * Limits the bytes buffered for all exchanges at once. Past that, enforcing answers 503 and log-only lets the
         * exchange pass unchecked. The default is a quarter of the heap. Documents in one filter share the lowest limit.
         */
        public Builder maxBufferedSize(long bytes) {
            if (bytes <= 0) {
                throw new IllegalArgumentException("maxBufferedSize must be positive, but is " + bytes + ".");
            }
            maxBufferedSize = bytes;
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
            exchangeListeners.add(requireNonNull(listener, "listener"));
            return this;
        }

        /** Records each exchange of this document's API in a report, such as the validator's {@code newContractReport()}. */
        public Builder recordTo(ContractReport report) {
            return exchangeListener(new ContractRecorder(requireNonNull(report, "report"), validator.basePaths()));
        }

        /** Returns the options. */
        public FilterOptions build() {
            return new FilterOptions(this);
        }
    }
}
