package io.openapivalidation.report;

import io.openapivalidation.internal.evidence.Evidence;
import io.openapivalidation.internal.evidence.EvidenceHandle;
import io.openapivalidation.internal.evidence.EvidenceSink;
import io.openapivalidation.internal.evidence.Observation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The result of checking a request, a response or a value. Immutable and thread-safe. */
public final class ValidationReport extends EvidenceHandle {
    private final @Nullable String operationId;
    private final List<Violation> violations;
    private final List<Violation> warnings;
    private final Set<UncheckedReason> unchecked;
    private final int status;
    private final Map<String, String> replyHeaders;

    private ValidationReport(Builder builder) {
        super(builder, builder.faults());
        this.operationId = builder.operationId;
        this.violations = builder.violations.isEmpty() ? List.of() : List.copyOf(builder.violations);
        this.warnings = builder.warnings.isEmpty() ? List.of() : List.copyOf(builder.warnings);
        this.unchecked =
                builder.unchecked.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(builder.unchecked));
        this.replyHeaders = builder.replyHeaders.isEmpty() ? Map.of() : Map.copyOf(builder.replyHeaders);
        if (violations.isEmpty()) {
            this.status = 200;
        } else {
            this.status = builder.status != 0
                    ? builder.status
                    : violations.get(0).code().status();
        }
    }

    /** Starts a valid report, for integrations that have findings of their own. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns whether there are no violations. Warnings and unchecked parts leave a report valid. */
    public boolean isValid() {
        return violations.isEmpty();
    }

    /** Returns the violations, in the order of route, security, path, query, headers, cookies and body. */
    public List<Violation> violations() {
        return violations;
    }

    /** Returns the violations that a rule has lowered to warnings. */
    public List<Violation> warnings() {
        return warnings;
    }

    /** Returns why parts of the message went unchecked; empty if all was checked. */
    public Set<UncheckedReason> unchecked() {
        return unchecked;
    }

    /**
     * Returns the id of the operation that was matched, if any. An operation without an {@code operationId} goes by its
     * method and path, as in {@code GET /pets/{id}}.
     */
    public Optional<String> operationId() {
        return Optional.ofNullable(operationId);
    }

    /** Returns the HTTP status that refuses this message, which the first violation decides; 200 if it is valid. */
    public int status() {
        return status;
    }

    /** Returns the headers that a refusal must carry: {@code Allow} or {@code WWW-Authenticate}. */
    public Map<String, String> replyHeaders() {
        return replyHeaders;
    }

    /** Returns a report with this one's findings and then the other's. */
    public ValidationReport and(ValidationReport other) {
        if (other.addsNothingTo(this)) {
            return this;
        }
        return addsNothingTo(other) ? other : builder().add(this).add(other).build();
    }

    private boolean addsNothingTo(ValidationReport other) {
        return violations.isEmpty()
                && warnings.isEmpty()
                && unchecked.isEmpty()
                && replyHeaders.isEmpty()
                && Evidence.remarksOf(this).isEmpty()
                && (operationId == null || operationId.equals(other.operationId));
    }

    /**
     * Returns one line of JSON with {@code valid}, {@code operationId} and {@code violations}, and with {@code warnings}
     * and {@code unchecked} where there are any.
     */
    public String toJson() {
        return ReportJson.of(this).toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ValidationReport that
                && Objects.equals(operationId, that.operationId)
                && violations.equals(that.violations)
                && warnings.equals(that.warnings)
                && unchecked.equals(that.unchecked)
                && status == that.status
                && replyHeaders.equals(that.replyHeaders);
    }

    @Override
    public int hashCode() {
        return Objects.hash(operationId, violations, warnings, unchecked, status, replyHeaders);
    }

    /** Returns {@code valid}, or the messages of the violations. */
    @Override
    public String toString() {
        return isValid() ? "valid" : violations.stream().map(Violation::message).collect(Collectors.joining(" "));
    }

    /** Builds a {@link ValidationReport}. Not thread-safe. */
    public static final class Builder extends EvidenceSink {
        private final List<Violation> violations = new ArrayList<>();
        private final List<Violation> warnings = new ArrayList<>();
        private final Set<UncheckedReason> unchecked = EnumSet.noneOf(UncheckedReason.class);
        private final Map<String, String> replyHeaders = new HashMap<>();
        private @Nullable String operationId;
        private int status;

        private Builder() {}

        /** Names the operation that was matched. By default there is none. */
        public Builder operationId(@Nullable String operationId) {
            this.operationId = operationId;
            return this;
        }

        /** Adds a violation. */
        public Builder violation(Violation violation) {
            violations.add(violation);
            return this;
        }

        /** Adds a warning. */
        public Builder warning(Violation warning) {
            warnings.add(warning);
            return this;
        }

        /** Notes that a part went unchecked. */
        public Builder unchecked(UncheckedReason reason) {
            unchecked.add(reason);
            return this;
        }

        /** Sets the status of a refusal. By default it is that of the first violation's code. */
        public Builder status(int status) {
            this.status = status;
            return this;
        }

        /** Sets a header for the refusal. */
        public Builder replyHeader(String name, String value) {
            replyHeaders.put(name, value);
            return this;
        }

        private Builder add(ValidationReport report) {
            if (operationId == null) {
                operationId = report.operationId;
            }
            if (violations.isEmpty() && !report.isValid()) {
                status = report.status;
            }
            violations.addAll(report.violations);
            warnings.addAll(report.warnings);
            unchecked.addAll(report.unchecked);
            replyHeaders.putAll(report.replyHeaders);
            Evidence.copy(report, this);
            return this;
        }

        private List<Observation> faults() {
            if (violations.isEmpty()) {
                return List.of();
            }
            List<Violation> faults = new ArrayList<>(violations);
            faults.removeIf(violation -> violation.keyword().equals(Violation.LIMIT));
            return Evidence.gatheredBy(this).behind(faults, Violation::asObservation);
        }

        /** Returns the report. */
        public ValidationReport build() {
            return new ValidationReport(this);
        }
    }
}
