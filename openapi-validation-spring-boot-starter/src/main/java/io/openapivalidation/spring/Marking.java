package io.openapivalidation.spring;

import io.openapivalidation.servlet.Mode;
import io.openapivalidation.servlet.Policy;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.method.HandlerMethod;

/** What {@link ValidateOpenApi} says about one controller method, with what it inherits from its class. */
record Marking(
        @Nullable Mode mode, @Nullable Double sampleRate, boolean request, boolean response, String operationId) {

    static Optional<Marking> of(HandlerMethod handler) {
        ValidateOpenApi onMethod = handler.getMethodAnnotation(ValidateOpenApi.class);
        ValidateOpenApi onClass =
                AnnotatedElementUtils.findMergedAnnotation(handler.getBeanType(), ValidateOpenApi.class);
        List<ValidateOpenApi> nearestFirst =
                Stream.of(onMethod, onClass).filter(Objects::nonNull).toList();
        for (ValidateOpenApi annotation : nearestFirst) {
            if (annotation.mode().length > 1 || annotation.sampleRate() < 0 || annotation.sampleRate() > 1) {
                throw new SetupException(
                        "@ValidateOpenApi on " + Mapping.nameOf(handler) + " is wrong.",
                        "Give it one mode at most, and a sampleRate from 0 to 1.");
            }
        }
        return nearestFirst.stream()
                .findFirst()
                .map(nearest -> new Marking(
                        nearestFirst.stream()
                                .flatMap(annotation -> Arrays.stream(annotation.mode()))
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

    Policy policy() {
        Policy policy = FilterSetup.policyOf(mode, sampleRate);
        policy = request ? policy : policy.requestMode(Mode.OFF);
        return response ? policy : policy.responseMode(Mode.OFF);
    }

    boolean checksLike(Marking other) {
        return mode == other.mode
                && Objects.equals(sampleRate, other.sampleRate)
                && request == other.request
                && response == other.response;
    }
}
