package io.openapivalidation.internal.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The observations behind the violations of one report, while it is built. */
public final class Evidence {
    private record Entry(Object violation, List<Observation> observations) {}

    private final List<Entry> entries = new ArrayList<>(0);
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
        entries.addAll(more.entries);
        remarks.addAll(more.remarks);
        return this;
    }

    public void add(Object violation, List<Observation> observations) {
        entries.add(new Entry(violation, observations));
    }

    public void addRemark(Observation remark) {
        remarks.add(remark);
    }

    /** Returns the observations behind these violations. One that has none says all there is to say, and stands for itself. */
    public <V> List<Observation> behind(List<V> violations, Function<V, Observation> itself) {
        List<Observation> all = new ArrayList<>(violations.size());
        int next = 0;
        for (V violation : violations) {
            int index = indexOf(violation, next);
            if (index < 0) {
                all.add(itself.apply(violation));
            } else {
                entries.get(index).observations().forEach(all::add);
                next = index + 1;
            }
        }
        return all;
    }

    /** Violations keep their order from report to report, so the search mostly ends where it starts. */
    @SuppressWarnings("ReferenceEquality")
    private int indexOf(Object violation, int start) {
        for (int passed = 0; passed < entries.size(); passed++) {
            int index = (start + passed) % entries.size();
            if (entries.get(index).violation() == violation) {
                return index;
            }
        }
        return -1;
    }
}
