package io.openapivalidation.internal.evidence;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** The observations behind one report. It is changed only while that report is built. */
public final class Evidence {
    static final Evidence NONE = new Evidence();

    private final IdentityHashMap<Object, List<Observation>> byViolation = new IdentityHashMap<>(4);
    private final List<Observation> remarks = new ArrayList<>(0);

    Evidence() {}

    public static Evidence of(EvidenceHandle report) {
        return report.evidence;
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
        if (!report.evidence.byViolation.isEmpty() || !report.evidence.remarks.isEmpty()) {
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

    /** Returns what was seen that is no violation. */
    public List<Observation> remarks() {
        return remarks;
    }
}
