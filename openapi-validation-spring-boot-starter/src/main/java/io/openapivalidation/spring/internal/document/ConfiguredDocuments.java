package io.openapivalidation.spring.internal.document;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.spring.internal.properties.OpenApiValidationProperties;
import io.openapivalidation.spring.internal.properties.PropertyBinding;
import io.openapivalidation.spring.internal.setup.SetupException;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationContext;

/** All documents of the application, the top level's first. */
public record ConfiguredDocuments(List<ConfiguredDocument> all) {

    static ConfiguredDocuments load(
            OpenApiValidationProperties top,
            ObjectProvider<OpenApiValidator> topValidator,
            ApplicationContext context) {
        List<ConfiguredDocument> all = new ArrayList<>();
        if (top.hasOwnDocument()) {
            boolean generated =
                    DocumentConfiguration.buildsValidator(context) && ValidatorFactory.isGenerated("", top, context);
            all.add(new ConfiguredDocument(
                    "",
                    generated ? PropertyBinding.ofGenerated("", context.getEnvironment()) : top,
                    topValidator.getObject(),
                    generated));
        } else if (!top.operations().isEmpty()
                || !top.rules().isEmpty()
                || !top.basePath().isEmpty()) {
            throw new SetupException(
                    "openapi.validation has operations, rules or a base-path, but no document of its own for them to apply to.",
                    "Move them under openapi.validation.specs.<name>, or set openapi.validation.spec.");
        }
        for (String name : PropertyBinding.documentNames(top)) {
            OpenApiValidationProperties properties = PropertyBinding.ofSpec(name, context.getEnvironment());
            if (properties.enabled()) {
                boolean generated = ValidatorFactory.isGenerated(name, properties, context);
                all.add(new ConfiguredDocument(
                        name,
                        generated ? PropertyBinding.ofGenerated(name, context.getEnvironment()) : properties,
                        new ValidatorFactory(name, properties, context).build(),
                        generated));
            }
        }
        if (all.isEmpty()) {
            throw new SetupException(
                    "Every document under openapi.validation.specs is disabled.",
                    "Enable one, or set openapi.validation.enabled=false.");
        }
        return new ConfiguredDocuments(List.copyOf(all));
    }
}
