package io.openapivalidation.internal.finding;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.evidence.Evidence;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Observation;
import io.openapivalidation.internal.evidence.Sketch;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers the violations of one check, up to the limit, and applies the user's rules to them. Not thread-safe. */
public final class Findings {
    private static final ValidationReport NOTHING = ValidationReport.builder().build();

    private final ValidationReport ifNothingIsFound;
    private final @Nullable Function<Violation, Severity> rules;
    private final int max;
    private ValidationReport.@Nullable Builder report;
    private Set<String> excused = Set.of();
    private Facts body = Facts.NONE;
    private int errors;
    private int warnings;

    public Findings(int max) {
        this(max, null);
    }

    public Findings(int max, @Nullable Function<Violation, Severity> rules) {
        this(max, rules, NOTHING);
    }

    /** Takes the valid report that names the operation. Most checks end with that one, and so build none. */
    public Findings(int max, @Nullable Function<Violation, Severity> rules, ValidationReport ifNothingIsFound) {
        this.ifNothingIsFound = ifNothingIsFound;
        this.max = max;
        this.rules = rules;
    }

    /** Drops later violations located at this subject: a stand-in takes the place of its value. */
    public void excuse(Subject subject) {
        excused = excused.isEmpty() ? new HashSet<>() : excused;
        excused.add(subject.pointer());
    }

    /** Says what holds for the later violations: the site of the body's schema, and a media type that is not declared. */
    public void enterBody(Facts facts) {
        body = facts;
    }

    public void add(Violation violation) {
        add(violation, List.of());
    }

    /** Returns whether it counts as an error. */
    public boolean add(Violation violation, Facts facts, Sketch sketch) {
        return add(violation, List.of(observation(violation, facts, sketch)));
    }

    /** Returns whether it counts as an error. */
    public boolean add(Violation violation, List<Observation> observations) {
        if (excused.contains(violation.location())) {
            return false;
        }
        Severity severity = rules == null ? Severity.ERROR : rules.apply(violation);
        if (severity == Severity.ERROR) {
            if (!observations.isEmpty() && !isFull()) {
                Evidence.gatheredBy(report()).add(violation, inBody(observations));
            }
            addUnruled(violation);
        } else if (severity == Severity.WARN && warnings++ < max) {
            report().warning(violation);
        }
        return severity == Severity.ERROR;
    }

    /** Notes what is no violation, though it is worded as one. */
    public void remark(Violation wording, Facts facts, Sketch sketch) {
        Evidence.gatheredBy(report()).addRemark(inBody(observation(wording, facts, sketch)));
    }

    private static Observation observation(Violation violation, Facts facts, Sketch sketch) {
        return observation(violation, facts, sketch, null);
    }

    public static Observation observation(Violation violation, Facts facts, Sketch sketch, @Nullable JsonNode sample) {
        return new Observation(
                violation.location(),
                violation.keyword(),
                violation.message(),
                violation.specRef(),
                facts,
                sketch,
                sample);
    }

    private List<Observation> inBody(List<Observation> observations) {
        return observations.size() == 1
                ? List.of(inBody(observations.get(0)))
                : observations.stream().map(this::inBody).toList();
    }

    private Observation inBody(Observation observation) {
        Facts facts = observation.facts();
        if (!facts.type().isEmpty()
                && facts.site().isEmpty()
                && observation.location().endsWith("/body")) {
            facts = facts.withSite(body.site());
        }
        facts = body.mediaType().isEmpty() ? facts : facts.withMediaType(body.mediaType());
        return facts.equals(observation.facts()) ? observation : observation.withFacts(facts);
    }

    /** Adds a violation that no rule may soften. */
    public void addUnruled(Violation violation) {
        if (errors++ < max) {
            report().violation(violation);
        }
    }

    public void add(Subject subject, MalformedException e, String specRef) {
        add(subject.at(e.path()).violation("syntax", e.demand(), specRef));
    }

    public void add(Subject subject, LimitExceededException e, String specRef) {
        add(subject.violation(Violation.LIMIT, e.demand(), specRef));
        unchecked(UncheckedReason.OVER_LIMIT);
    }

    public void unchecked(UncheckedReason reason) {
        report().unchecked(reason);
    }

    /** Returns whether some violations may not count. */
    public boolean hasRules() {
        return rules != null || !excused.isEmpty();
    }

    public boolean hasErrors() {
        return errors > 0;
    }

    public boolean isFull() {
        return errors >= max;
    }

    public ValidationReport.Builder report() {
        if (report == null) {
            report = ValidationReport.builder()
                    .operationId(ifNothingIsFound.operationId().orElse(null));
        }
        return report;
    }

    public ValidationReport toReport() {
        return report == null ? ifNothingIsFound : report.build();
    }
}
