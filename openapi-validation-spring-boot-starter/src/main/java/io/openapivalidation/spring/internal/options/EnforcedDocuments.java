package io.openapivalidation.spring.internal.options;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.document.ConfiguredDocument;
import io.openapivalidation.spring.internal.document.ConfiguredDocuments;
import java.util.HashMap;
import java.util.Map;
import org.springframework.context.ApplicationContext;

/** The options that each of the application's documents is enforced with, on whichever kind of server. Immutable. */
public final class EnforcedDocuments {
    private final Map<String, EnforcementOptions> byName = new HashMap<>();

    public EnforcedDocuments(ConfiguredDocuments documents, Controllers controllers, ApplicationContext context) {
        documents
                .all()
                .forEach(document ->
                        byName.put(document.name(), new OptionsFactory(document, controllers, context).build()));
    }

    public EnforcementOptions optionsOf(ConfiguredDocument document) {
        return requireNonNull(byName.get(document.name()));
    }
}
