package io.openapivalidation.internal.evidence;

import org.jspecify.annotations.Nullable;

/** Lets the public builder of a report gather {@link Evidence}. A valid message allocates none. */
public abstract class EvidenceSink {
    @Nullable
    Evidence gathered;

    protected EvidenceSink() {}
}
