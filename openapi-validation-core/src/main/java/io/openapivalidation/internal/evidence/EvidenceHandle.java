package io.openapivalidation.internal.evidence;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets the public report of a check carry its {@link Evidence} without showing it to users. */
public abstract class EvidenceHandle {
    final @Nullable Evidence evidence;
    final List<Observation> faults;

    protected EvidenceHandle(EvidenceSink builder, List<Observation> faults) {
        this.evidence = builder.gathered == null ? null : new Evidence().addAll(builder.gathered);
        this.faults = faults;
    }
}
