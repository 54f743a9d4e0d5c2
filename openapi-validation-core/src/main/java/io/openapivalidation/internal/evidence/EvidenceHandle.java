package io.openapivalidation.internal.evidence;

/** Lets the public report of a check carry its {@link Evidence} without showing it to users. */
public abstract class EvidenceHandle {
    final Evidence evidence;

    protected EvidenceHandle(EvidenceSink builder) {
        this.evidence = builder.gathered == null ? Evidence.NONE : new Evidence().addAll(builder.gathered);
    }
}
