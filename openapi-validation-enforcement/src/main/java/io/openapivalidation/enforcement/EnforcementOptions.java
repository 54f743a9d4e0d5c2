package io.openapivalidation.enforcement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.internal.path.PathPatterns;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.report.ContractReport;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A document's validator, and what a filter does with its verdicts, on any kind of server. Each accessor returns what the
 * {@link Builder}'s method of the same name has set. Immutable and thread-safe.
 */
public final class EnforcementOptions {
    private final OpenApiValidator validator;
    private final ValidationPolicy policy;
    private final Map<String, ValidationPolicy> operationPolicies;
    private final List<String> includePaths;
    private final List<String> excludePaths;
    private final UnknownPathAction unknownPath;
    private final OverLimitAction responseOverLimit;
    private final boolean exposeResponseViolations;
    private final boolean validateResponseErrors;
    private final boolean setDefaultParameters;
    private final boolean stripProperties;
    private final boolean stripHeaders;
    private final boolean examples;
    private final long maxBufferedSize;
    private final List<Consumer<ExchangeResult>> exchangeListeners;

    private EnforcementOptions(Builder builder) {
        validator = builder.validator;
        policy = builder.policy;
        operationPolicies = Map.copyOf(builder.operationPolicies);
        includePaths = builder.includePaths;
        excludePaths = builder.excludePaths;
        unknownPath = builder.unknownPath;
        responseOverLimit = builder.responseOverLimit;
        exposeResponseViolations = builder.exposeResponseViolations;
        validateResponseErrors = builder.validateResponseErrors;
        setDefaultParameters = builder.setDefaultParameters;
        stripProperties = builder.stripProperties;
        stripHeaders = builder.stripHeaders;
        examples = builder.examples;
        maxBufferedSize = builder.maxBufferedSize;
        exchangeListeners = List.copyOf(builder.exchangeListeners);
    }

    /** Starts with the defaults, which enforce every operation in both directions and alter nothing. */
    public static Builder builder(OpenApiValidator validator) {
        return new Builder(requireNonNull(validator, "validator"));
    }

    /** Returns the mode that an operation's requests are checked in; for null, that of requests with no operation. */
    public ValidationMode requestMode(@Nullable Operation operation) {
        return requireNonNullElse(policyOf(operation).requestMode, ValidationMode.ENFORCE);
    }

    /** Returns the mode that an operation's responses are checked in. */
    public ValidationMode responseMode(Operation operation) {
        return requireNonNullElse(policyOf(operation).responseMode, ValidationMode.ENFORCE);
    }

    /** Returns the mode that an operation's security requirements are checked in. */
    public ValidationMode securityMode(Operation operation) {
        return requireNonNullElse(
                policyOf(operation).securityMode,
                validator.hasSecurityHandlers() ? ValidationMode.ENFORCE : requestMode(operation));
    }

    /** Returns the share of an operation's requests that are checked; for null, that of requests with no operation. */
    public double requestSampleRate(@Nullable Operation operation) {
        return requireNonNullElse(policyOf(operation).requestRate, 1.0);
    }

    /** Returns the share of an operation's responses that are checked. */
    public double responseSampleRate(Operation operation) {
        return requireNonNullElse(policyOf(operation).responseRate, 1.0);
    }

    private ValidationPolicy policyOf(@Nullable Operation operation) {
        return operation == null
                ? policy
                : operationPolicies.getOrDefault(operation.id(), policy).over(policy);
    }

    /** Returns the document's validator. */
    public OpenApiValidator validator() {
        return validator;
    }

    /** Returns the patterns of the paths to check; empty for all. */
    public List<String> includePaths() {
        return includePaths;
    }

    /** Returns the patterns of the paths to leave alone. */
    public List<String> excludePaths() {
        return excludePaths;
    }

    /** Returns what becomes of a request that the document lacks. */
    public UnknownPathAction unknownPath() {
        return unknownPath;
    }

    /** Returns what becomes of an enforced response that cannot be held back for its check. */
    public OverLimitAction responseOverLimit() {
        return responseOverLimit;
    }

    /** Returns whether the 500 that replaces a response lists its violations. */
    public boolean exposeResponseViolations() {
        return exposeResponseViolations;
    }

    /** Returns whether 4xx and 5xx responses are enforced. */
    public boolean validateResponseErrors() {
        return validateResponseErrors;
    }

    /** Returns whether an enforced request gets the defaults of its absent parameters. */
    public boolean setDefaultParameters() {
        return setDefaultParameters;
    }

    /** Returns whether undeclared and {@code writeOnly} properties are removed from enforced responses. */
    public boolean stripResponseProperties() {
        return stripProperties;
    }

    /** Returns whether undeclared headers are removed from enforced responses. */
    public boolean stripResponseHeaders() {
        return stripHeaders;
    }

    /** Returns whether the document's examples answer for operations that are not implemented. */
    public boolean responseExamples() {
        return examples;
    }

    /** Returns the limit on the bytes that are buffered for all exchanges at once. */
    public long maxBufferedSize() {
        return maxBufferedSize;
    }

    /** Returns the listeners for exchanges, in order. */
    public List<Consumer<ExchangeResult>> exchangeListeners() {
        return exchangeListeners;
    }

    /** Returns a builder that starts with these options. */
    public Builder toBuilder() {
        Builder copy = new Builder(validator);
        copy.policy = policy;
        copy.operationPolicies.putAll(operationPolicies);
        copy.includePaths = includePaths;
        copy.excludePaths = excludePaths;
        copy.exchangeListeners.addAll(exchangeListeners);
        return copy.unknownPath(unknownPath)
                .responseOverLimit(responseOverLimit)
                .exposeResponseViolations(exposeResponseViolations)
                .validateResponseErrors(validateResponseErrors)
                .setDefaultParameters(setDefaultParameters)
                .stripResponseProperties(stripProperties)
                .stripResponseHeaders(stripHeaders)
                .responseExamples(examples)
                .maxBufferedSize(maxBufferedSize);
    }

    /** Builds {@link EnforcementOptions}. Not thread-safe. A wrong argument throws {@link IllegalArgumentException} at once. */
    public static final class Builder {
        private final OpenApiValidator validator;
        private final Map<String, ValidationPolicy> operationPolicies = new HashMap<>();
        private final List<Consumer<ExchangeResult>> exchangeListeners = new ArrayList<>();
        private ValidationPolicy policy = ValidationPolicy.inherited();
        private List<String> includePaths = List.of();
        private List<String> excludePaths = List.of();
        private UnknownPathAction unknownPath = UnknownPathAction.REJECT;
        private OverLimitAction responseOverLimit = OverLimitAction.PASS;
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
        public Builder policy(ValidationPolicy policy) {
            this.policy = policy.over(this.policy);
            return this;
        }

        /** Sets the policy of one operation, which wins over that of all. What a later call sets wins. */
        public Builder policy(String operationId, ValidationPolicy policy) {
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
            includePaths = PathPatterns.checked(patterns);
            return this;
        }

        /** Leaves these paths alone, even if they are included. Patterns are as for {@link #includePaths}. */
        public Builder excludePaths(String... patterns) {
            excludePaths = PathPatterns.checked(patterns);
            return this;
        }

        /** Sets what becomes of a request that the document lacks. The default is {@link UnknownPathAction#REJECT}. */
        public Builder unknownPath(UnknownPathAction unknownPath) {
            this.unknownPath = requireNonNull(unknownPath, "unknownPath");
            return this;
        }

        /** Sets what becomes of an enforced response that cannot be held back. The default is {@link OverLimitAction#PASS}. */
        public Builder responseOverLimit(OverLimitAction action) {
            responseOverLimit = requireNonNull(action, "action");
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
         * Removes undeclared headers from enforced responses, except those that HTTP, CORS and browser security need. Off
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
         * Limits the bytes buffered for all exchanges at once. Past that, an enforced request gets a 503, and any
         * other message passes unchecked. The default is a quarter of the heap. Documents in one filter share the lowest limit.
         */
        public Builder maxBufferedSize(long bytes) {
            if (bytes <= 0) {
                throw new IllegalArgumentException("maxBufferedSize must be positive, but is " + bytes + ".");
            }
            maxBufferedSize = bytes;
            return this;
        }

        /**
         * Adds a listener that hears once of every exchange, checked or not. Those that belong to no document go to the
         * listeners of the filter's first. It is called from many threads at once, and must not block. What it throws is
         * logged and changes nothing.
         */
        public Builder exchangeListener(Consumer<ExchangeResult> listener) {
            exchangeListeners.add(requireNonNull(listener, "listener"));
            return this;
        }

        /** Records each exchange of this document's API in a report, such as the validator's {@code newContractReport()}. */
        public Builder recordTo(ContractReport report) {
            return exchangeListener(new ContractRecorder(requireNonNull(report, "report"), validator.basePaths()));
        }

        /** Returns the options. */
        public EnforcementOptions build() {
            return new EnforcementOptions(this);
        }
    }
}
