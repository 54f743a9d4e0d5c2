package io.openapivalidation.spring.internal.options;

import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.spring.internal.document.ConfiguredDocument;

/** A bean of the starter's that hears of each document's exchanges apart. */
public interface DocumentMonitor {
    void attach(ConfiguredDocument document, EnforcementOptions.Builder options);
}
