package io.openapivalidation.spring.internal.options;

import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.ValidationMode;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.spring.OpenApiValidationAutoConfiguration;
import io.openapivalidation.spring.internal.controller.ControllerPrefixes;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.controller.OperationIndex;
import io.openapivalidation.spring.internal.document.ConfiguredDocument;
import io.openapivalidation.spring.internal.document.ConfiguredDocuments;
import io.openapivalidation.spring.internal.properties.OpenApiValidationProperties;
import io.openapivalidation.spring.internal.properties.PropertyBinding;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.env.Environment;

/** Says at start-up what is checked and how, and warns of a set-up that checks less than its author will think. */
final class StartupLog {
    private static final Logger LOG = LoggerFactory.getLogger(OpenApiValidationAutoConfiguration.class);

    private StartupLog() {}

    static void write(
            ConfiguredDocuments specs,
            Controllers controllers,
            EnforcedDocuments enforcement,
            ControllerPrefixes prefixes,
            Environment environment) {
        PropertyBinding.unknownNames(environment)
                .forEach(name -> LOG.warn("{} is no property of OpenAPI Validation, and is ignored.", name));
        for (ConfiguredDocument spec : specs.all()) {
            LOG.info("{}", summary(spec, enforcement.optionsOf(spec), controllers));
            warnIfNothingMatches(spec, controllers, prefixes);
        }
        controllers.controllersWithoutOperation().forEach(mapping -> LOG.debug("No operation describes {}.", mapping));
    }

    private static String summary(ConfiguredDocument spec, EnforcementOptions options, Controllers controllers) {
        List<Operation> operations = spec.validator().operations();
        OpenApiValidationProperties properties = spec.properties();
        return "OpenAPI validation" + (spec.name().isEmpty() ? "" : " of " + spec.name()) + ": "
                + Wording.count(operations.size(), "operation", "operations")
                + (spec.generated() ? " from springdoc" : "") + " under " + basePaths(spec)
                + "; requests " + modes(operations, options::requestMode)
                + sampled(properties.request().sampleRate(), properties)
                + "; responses " + modes(operations, options::responseMode)
                + sampled(properties.response().sampleRate(), properties)
                + (spec.validator().hasSecurityHandlers()
                        ? "; security handlers "
                                + nameOf(Objects.requireNonNullElse(
                                        properties.security().mode(), ValidationMode.ENFORCE))
                        : "")
                + (controllers.areComplete() && !spec.generated() ? leftOver(spec, controllers) : "") + "."
                + (spec.generated() && properties.mode() == ValidationMode.LOG_ONLY
                        ? " A generated document is inexact, so its default mode is log-only; set " + spec.prefix()
                                + ".mode to change that."
                        : "");
    }

    private static String leftOver(ConfiguredDocument spec, Controllers controllers) {
        return "; "
                + Wording.count(controllers.operationsWithoutController(spec).size(), "operation", "operations")
                + " without a controller, "
                + Wording.count(
                        controllers.controllersWithoutOperation().size(), "controller method", "controller methods")
                + " without an operation";
    }

    private static String modes(List<Operation> operations, Function<Operation, ValidationMode> modeOf) {
        Map<ValidationMode, Long> counts =
                operations.stream().collect(Collectors.groupingBy(modeOf, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(count -> nameOf(count.getKey()) + (counts.size() == 1 ? "" : " (" + count.getValue() + ")"))
                .collect(Collectors.joining(", "));
    }

    private static String sampled(@Nullable Double ownRate, OpenApiValidationProperties properties) {
        double rate = Objects.requireNonNullElse(ownRate, properties.sampleRate());
        return rate == 1 ? "" : " at sample rate " + rate;
    }

    private static String nameOf(ValidationMode mode) {
        return switch (mode) {
            case ENFORCE -> "enforced";
            case LOG_ONLY -> "log-only";
            case OFF -> "off";
        };
    }

    private static String basePaths(ConfiguredDocument spec) {
        List<String> paths = spec.validator().basePaths().stream()
                .map(path -> path.isEmpty() ? "/" : path)
                .toList();
        return paths.isEmpty() ? "/" : Wording.list(paths, "and");
    }

    private static void warnIfNothingMatches(
            ConfiguredDocument spec, Controllers controllers, ControllerPrefixes prefixes) {
        List<Operation> operations = spec.validator().operations();
        if (operations.isEmpty()
                || !controllers.areComplete()
                || controllers.operationsWithoutController(spec).size() < operations.size()) {
            return;
        }
        String advice = new OperationIndex(operations, prefixes)
                .likelyBasePath(controllers.controllersWithoutOperation())
                .map(base -> "Set " + spec.prefix() + ".base-path=" + base + ".")
                .orElse("If the controllers are served under another path, set " + spec.prefix() + ".base-path.");
        LOG.warn(
                "No operation of the OpenAPI document matches any controller. The document's paths are under {}, and requests outside that go unchecked. {}",
                basePaths(spec),
                advice);
    }
}
