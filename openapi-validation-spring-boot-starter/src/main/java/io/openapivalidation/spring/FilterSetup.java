package io.openapivalidation.spring;

import io.openapivalidation.Operation;
import io.openapivalidation.servlet.BeforeHandler;
import io.openapivalidation.servlet.ErrorHandler;
import io.openapivalidation.servlet.ExchangeListener;
import io.openapivalidation.servlet.FilterOptions;
import io.openapivalidation.servlet.Mode;
import io.openapivalidation.servlet.Policy;
import io.openapivalidation.servlet.UnknownPath;
import io.openapivalidation.servlet.ViolationListener;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.util.unit.DataSize;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** Builds one document's filter options from its properties, the controllers' annotations and the application's beans. */
final class FilterSetup {
    private static final Policy OUT_OF_SCOPE = Policy.of(Mode.OFF).securityMode(Mode.OFF);

    private final Spec spec;
    private final OpenApiValidationProperties properties;
    private final Controllers controllers;
    private final ApplicationContext context;
    private final FilterOptions.Builder builder;

    FilterSetup(Spec spec, Controllers controllers, ApplicationContext context) {
        this.spec = spec;
        this.properties = spec.properties();
        this.controllers = controllers;
        this.context = context;
        this.builder = FilterOptions.builder(spec.validator());
    }

    FilterOptions build() {
        try {
            setPolicies();
            setOptions();
        } catch (IllegalArgumentException e) {
            throw SetupException.ofProperties(spec.prefix(), e);
        }
        addHandlers();
        return builder.build();
    }

    static Policy policyOf(@Nullable Mode mode, @Nullable Double sampleRate) {
        Policy policy = mode == null ? Policy.inherited() : Policy.of(mode);
        return sampleRate == null ? policy : policy.sampleRate(sampleRate);
    }

    /** From the weakest to the strongest: the general properties, the annotation, the operation's properties. */
    private void setPolicies() {
        builder.policy(generalPolicy());
        Map<String, OpenApiValidationProperties.OperationSettings> settings = new HashMap<>();
        properties.operations().forEach((key, value) -> settings.put(operationId(key), value));
        for (Operation operation : spec.validator().operations()) {
            Optional<Marking> marking = controllers.markingOf(operation);
            OpenApiValidationProperties.OperationSettings own = settings.get(operation.id());
            if (marking.isPresent()) {
                builder.policy(operation.id(), marking.get().policy());
            } else if (isAnnotatedScope() && (own == null || own.mode() == null)) {
                builder.policy(operation.id(), OUT_OF_SCOPE);
            }
        }
        settings.forEach((id, own) -> builder.policy(id, policyOf(own.mode(), own.sampleRate())));
    }

    private Policy generalPolicy() {
        Policy policy = Policy.inherited()
                .requestMode(Objects.requireNonNullElse(properties.request().mode(), properties.mode()))
                .responseMode(Objects.requireNonNullElse(properties.response().mode(), properties.mode()))
                .requestSampleRate(
                        Objects.requireNonNullElse(properties.request().sampleRate(), properties.sampleRate()))
                .responseSampleRate(
                        Objects.requireNonNullElse(properties.response().sampleRate(), properties.sampleRate()));
        Mode security = properties.security().mode();
        return security == null ? policy : policy.securityMode(security);
    }

    /** Boot drops a key's punctuation, and an environment variable its letter case too. */
    private String operationId(String key) {
        if (spec.validator().operation(key).isPresent()) {
            return key;
        }
        List<String> alike = spec.validator().operations().stream()
                .map(Operation::id)
                .filter(id -> lettersOf(id).equals(lettersOf(key)))
                .toList();
        return alike.size() == 1 ? alike.get(0) : key;
    }

    private static String lettersOf(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    private boolean isAnnotatedScope() {
        return properties.scope() == OpenApiValidationProperties.Scope.ANNOTATED;
    }

    private void setOptions() {
        builder.includePaths(properties.includePaths().toArray(String[]::new))
                .excludePaths(properties.excludePaths().toArray(String[]::new))
                .unknownPath(isAnnotatedScope() ? UnknownPath.PASS : properties.unknownPath())
                .setDefaultParameters(properties.request().setDefaultParameters())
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

    private void addHandlers() {
        beans(BeforeHandler.class).forEach(builder::beforeHandler);
        beans(ErrorHandler.class).forEach(builder::errorHandler);
        beans(ViolationListener.class).forEach(builder::violationListener);
        beans(ExchangeListener.class).forEach(builder::exchangeListener);
        beans(Observer.class).forEach(observer -> observer.attach(spec, builder));
        if (properties.errorHandling() == OpenApiValidationProperties.ErrorHandling.EXCEPTION) {
            builder.errorHandler(new AdviceErrorHandler(context.getBean(
                    DispatcherServlet.HANDLER_EXCEPTION_RESOLVER_BEAN_NAME, HandlerExceptionResolver.class)));
        }
    }

    private <T> Stream<T> beans(Class<T> type) {
        return context.getBeanProvider(type).orderedStream();
    }
}
