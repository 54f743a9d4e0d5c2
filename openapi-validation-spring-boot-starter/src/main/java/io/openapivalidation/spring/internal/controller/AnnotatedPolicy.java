package io.openapivalidation.spring.internal.controller;

import io.openapivalidation.enforcement.ValidationMode;
import io.openapivalidation.enforcement.ValidationPolicy;
import io.openapivalidation.spring.ValidateOpenApi;
import io.openapivalidation.spring.internal.properties.OpenApiValidationProperties;
import io.openapivalidation.spring.internal.setup.SetupException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.method.HandlerMethod;

/** What {@link ValidateOpenApi} says about one controller method, with what it inherits from its class. */
public record AnnotatedPolicy(
        @Nullable ValidationMode mode,
        @Nullable Double sampleRate,
        boolean request,
        boolean response,
        String operationId) {

    public static Optional<AnnotatedPolicy> of(HandlerMethod handler) {
        ValidateOpenApi onMethod = handler.getMethodAnnotation(ValidateOpenApi.class);
        ValidateOpenApi onClass =
                AnnotatedElementUtils.findMergedAnnotation(handler.getBeanType(), ValidateOpenApi.class);
        List<ValidateOpenApi> nearestFirst =
                Stream.of(onMethod, onClass).filter(Objects::nonNull).toList();
        for (ValidateOpenApi annotation : nearestFirst) {
            if (annotation.mode().length > 1 || annotation.sampleRate() < 0 || annotation.sampleRate() > 1) {
                throw new SetupException(
                        "@ValidateOpenApi on " + ControllerMapping.nameOf(handler) + " is wrong.",
                        "Give it one mode at most, and a sampleRate from 0 to 1.");
            }
        }
        return nearestFirst.stream()
                .findFirst()
                .map(nearest -> new AnnotatedPolicy(
                        nearestFirst.stream()
                                .flatMap(annotation -> Arrays.stream(annotation.mode()))
                                .map(mode -> mode.toValidationMode())
                                .findFirst()
                                .orElse(null),
                        nearestFirst.stream()
                                .map(ValidateOpenApi::sampleRate)
                                .filter(rate -> !rate.isNaN())
                                .findFirst()
                                .orElse(null),
                        nearest.request(),
                        nearest.response(),
                        nearest.operationId()));
    }

    public ValidationPolicy policy() {
        ValidationPolicy policy = new OpenApiValidationProperties.OperationSettings(mode, sampleRate).policy();
        policy = request ? policy : policy.requestMode(ValidationMode.OFF);
        return response ? policy : policy.responseMode(ValidationMode.OFF);
    }

    boolean checksLike(AnnotatedPolicy other) {
        return mode == other.mode
                && Objects.equals(sampleRate, other.sampleRate)
                && request == other.request
                && response == other.response;
    }
}
