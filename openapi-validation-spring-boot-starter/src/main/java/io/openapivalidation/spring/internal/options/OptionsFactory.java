package io.openapivalidation.spring.internal.options;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.UnknownPathAction;
import io.openapivalidation.enforcement.ValidationMode;
import io.openapivalidation.enforcement.ValidationPolicy;
import io.openapivalidation.enforcement.internal.routing.FlawedOperations;
import io.openapivalidation.spring.internal.controller.AnnotatedPolicy;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.document.ConfiguredDocument;
import io.openapivalidation.spring.internal.properties.OpenApiValidationProperties;
import io.openapivalidation.spring.internal.properties.OperationProperties;
import io.openapivalidation.spring.internal.setup.SetupException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.context.ApplicationContext;
import org.springframework.util.unit.DataSize;

/** Builds one document's filter options from its properties, the controllers' annotations and the application's beans. */
final class OptionsFactory {
    private static final ValidationPolicy OUT_OF_SCOPE =
            ValidationPolicy.of(ValidationMode.OFF).securityMode(ValidationMode.OFF);

    private final ConfiguredDocument spec;
    private final OpenApiValidationProperties properties;
    private final Controllers controllers;
    private final ApplicationContext context;
    private final EnforcementOptions.Builder builder;

    OptionsFactory(ConfiguredDocument spec, Controllers controllers, ApplicationContext context) {
        this.spec = spec;
        this.properties = spec.properties();
        this.controllers = controllers;
        this.context = context;
        this.builder = EnforcementOptions.builder(spec.validator());
    }

    EnforcementOptions build() {
        try {
            setPolicies();
            setOptions();
        } catch (IllegalArgumentException e) {
            throw SetupException.ofProperties(spec.prefix(), e);
        }
        context.getBeanProvider(DocumentMonitor.class)
                .orderedStream()
                .forEach(monitor -> monitor.attach(spec, builder));
        EnforcementOptions options = builder.build();
        FlawedOperations.find(options).ifPresent(flawed -> {
            throw new SetupException(
                    "The OpenAPI document cannot be enforced:\n\n"
                            + flawed.describe().indent(4).stripTrailing(),
                    "Correct the document at each place above. To start all the same, set "
                            + flawed.remedy(spec.prefix() + ".")
                            + ". To start without validation, set openapi.validation.enabled=false.");
        });
        return options;
    }

    /** From the weakest to the strongest: the general properties, the annotation, the operation's properties. */
    private void setPolicies() {
        builder.policy(generalPolicy());
        Map<String, OpenApiValidationProperties.OperationSettings> settings = OperationProperties.read(
                spec.prefix(),
                spec.validator().operations().stream().map(Operation::id).toList(),
                context.getEnvironment());
        for (Operation operation : spec.validator().operations()) {
            Optional<AnnotatedPolicy> annotated = controllers.annotatedPolicyOf(operation);
            OpenApiValidationProperties.OperationSettings own = settings.get(operation.id());
            if (annotated.isPresent()) {
                builder.policy(operation.id(), annotated.get().policy());
            } else if (isAnnotatedScope() && (own == null || own.mode() == null)) {
                builder.policy(operation.id(), OUT_OF_SCOPE);
            }
        }
        settings.forEach((id, own) -> builder.policy(id, own.policy()));
    }

    private ValidationPolicy generalPolicy() {
        ValidationPolicy policy = ValidationPolicy.inherited()
                .requestMode(Objects.requireNonNullElse(properties.request().mode(), properties.mode()))
                .responseMode(Objects.requireNonNullElse(properties.response().mode(), properties.mode()))
                .requestSampleRate(
                        Objects.requireNonNullElse(properties.request().sampleRate(), properties.sampleRate()))
                .responseSampleRate(
                        Objects.requireNonNullElse(properties.response().sampleRate(), properties.sampleRate()));
        ValidationMode security = properties.security().mode();
        return security == null ? policy : policy.securityMode(security);
    }

    private boolean isAnnotatedScope() {
        return properties.scope() == OpenApiValidationProperties.Scope.ANNOTATED;
    }

    private void setOptions() {
        builder.includePaths(properties.includePaths().toArray(String[]::new))
                .excludePaths(properties.excludePaths().toArray(String[]::new))
                .unknownPath(isAnnotatedScope() ? UnknownPathAction.PASS : properties.unknownPath())
                .setDefaultParameters(properties.request().setDefaultParameters())
                .responseOverLimit(properties.response().overLimit())
                .exposeResponseViolations(properties.response().exposeViolations())
                .validateResponseErrors(properties.response().validateErrors())
                .stripResponseProperties(properties.response().stripProperties())
                .stripResponseHeaders(properties.response().stripHeaders())
                .responseExamples(properties.response().examples());
        DataSize buffered = properties.limits().maxBufferedSize();
        if (buffered != null) {
            builder.maxBufferedSize(buffered.toBytes());
        }
    }
}
