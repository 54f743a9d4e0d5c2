package io.openapivalidation.internal.evidence;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The observations behind the violations of one report, while it is built. */
public final class Evidence {
    private final IdentityHashMap<Object, List<Observation>> byViolation = new IdentityHashMap<>(4);
    private final List<Observation> remarks = new ArrayList<>(0);

    Evidence() {}

    /** Returns the faults that a report's violations stand for. Passing a limit is none. */
    public static List<Observation> faultsOf(@Nullable EvidenceHandle report) {
        return report == null ? List.of() : report.faults;
    }

    /** Returns what a check saw that is no violation. */
    public static List<Observation> remarksOf(@Nullable EvidenceHandle report) {
        return report == null || report.evidence == null ? List.of() : report.evidence.remarks;
    }

    /** Returns the evidence that a report will have, to add to it. */
    public static Evidence gatheredBy(EvidenceSink builder) {
        if (builder.gathered == null) {
            builder.gathered = new Evidence();
        }
        return builder.gathered;
    }

    /** Hands a report's evidence on to one that is built from it. */
    public static void copy(EvidenceHandle report, EvidenceSink builder) {
        if (report.evidence != null) {
            gatheredBy(builder).addAll(report.evidence);
        }
    }

    Evidence addAll(Evidence more) {
        byViolation.putAll(more.byViolation);
        remarks.addAll(more.remarks);
        return this;
    }

    public void add(Object violation, List<Observation> observations) {
        byViolation.put(violation, observations);
    }

    public void addRemark(Observation remark) {
        remarks.add(remark);
    }

    /** Returns nothing for a violation that says all there is to say. */
    public List<Observation> behind(Object violation) {
        return byViolation.getOrDefault(violation, List.of());
    }
}
