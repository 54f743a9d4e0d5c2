package io.openapivalidation.servlet;

import io.openapivalidation.InvalidDocumentException;
import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.internal.text.Wording;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sets the filter up from {@code web.xml}. The parameters are named like the starter's properties. */
final class InitParameters {
    private static final Pattern OPERATION = Pattern.compile("operations\\.(.+)\\.(mode|sample-rate)");

    private final FilterConfig config;
    private final Set<String> known = new TreeSet<>();

    private InitParameters(FilterConfig config) {
        this.config = config;
    }

    static FilterOptions read(FilterConfig config) throws ServletException {
        try {
            InitParameters parameters = new InitParameters(config);
            FilterOptions options = parameters.options(parameters.validator());
            parameters.refuseUnknown();
            return options;
        } catch (InvalidDocumentException | IllegalArgumentException | IllegalStateException e) {
            throw new ServletException("The filter " + config.getFilterName() + " cannot start: " + e.getMessage(), e);
        }
    }

    private OpenApiValidator validator() {
        OpenApiValidator.Builder builder = OpenApiValidator.builder().document("classpath:openapi.yaml");
        on("spec", spec -> builder.document(locate(spec)));
        on("base-path", paths -> builder.basePath(list(paths)));
        onFlag("ignore-trailing-slash", builder::ignoreTrailingSlash);
        onFlag("fail-fast", builder::failFast);
        onFlag("request.additional-parameters", builder::additionalParameters);
        on("request.always-allowed-parameters", names -> builder.alwaysAllowedParameters(list(names)));
        on("request.max-body-size", bytes -> builder.maxRequestBodySize(Integer.parseInt(bytes)));
        on("response.max-body-size", bytes -> builder.maxResponseBodySize(Integer.parseInt(bytes)));
        onFlag("response.validate-headers", builder::validateResponseHeaders);
        return builder.build();
    }

    private FilterOptions options(OpenApiValidator validator) {
        FilterOptions.Builder builder = FilterOptions.builder(validator);
        readPolicies(builder);
        on("include-paths", patterns -> builder.includePaths(list(patterns)));
        on("exclude-paths", patterns -> builder.excludePaths(list(patterns)));
        on("unknown-path", choice -> builder.unknownPath(constant(UnknownPath.class, choice)));
        on("limits.max-buffered-size", bytes -> builder.maxBufferedBytes(Long.parseLong(bytes)));
        onFlag("request.set-default-parameters", builder::setDefaultParameters);
        onFlag("response.expose-violations", builder::exposeResponseViolations);
        onFlag("response.validate-errors", builder::validateErrorResponses);
        onFlag("response.strip-properties", builder::stripProperties);
        onFlag("response.strip-headers", builder::stripHeaders);
        onFlag("response.examples", builder::examples);
        on("before-handler", name -> builder.beforeHandler(instance(BeforeHandler.class, name)));
        on("error-handler", name -> builder.errorHandler(instance(ErrorHandler.class, name)));
        on("violation-listener", name -> builder.violationListener(instance(ViolationListener.class, name)));
        return builder.build();
    }

    private void readPolicies(FilterOptions.Builder builder) {
        Policy none = Policy.inherited();
        on("mode", mode -> builder.policy(Policy.of(constant(Mode.class, mode))));
        on("request.mode", mode -> builder.policy(none.requestMode(constant(Mode.class, mode))));
        on("response.mode", mode -> builder.policy(none.responseMode(constant(Mode.class, mode))));
        on("security.mode", mode -> builder.policy(none.securityMode(constant(Mode.class, mode))));
        on("sample-rate", rate -> builder.policy(none.sampleRate(Double.parseDouble(rate))));
        on("request.sample-rate", rate -> builder.policy(none.requestSampleRate(Double.parseDouble(rate))));
        on("response.sample-rate", rate -> builder.policy(none.responseSampleRate(Double.parseDouble(rate))));
        for (String name : Collections.list(config.getInitParameterNames())) {
            Matcher operation = OPERATION.matcher(name);
            if (operation.matches()) {
                on(
                        name,
                        value -> builder.policy(
                                operation.group(1),
                                operation.group(2).equals("mode")
                                        ? Policy.of(constant(Mode.class, value))
                                        : none.sampleRate(Double.parseDouble(value))));
            }
        }
    }

    private void on(String name, Consumer<String> action) {
        known.add(name);
        String value = config.getInitParameter(name);
        try {
            if (value != null) {
                action.accept(value.strip());
            }
        } catch (IllegalArgumentException e) {
            String reason = e instanceof NumberFormatException ? "It must be a plain number." : e.getMessage();
            throw new IllegalArgumentException("The init parameter " + name + " is wrong. " + reason, e);
        }
    }

    private void onFlag(String name, Consumer<Boolean> action) {
        on(name, value -> {
            if (!value.equals("true") && !value.equals("false")) {
                throw new IllegalArgumentException("It must be true or false.");
            }
            action.accept(value.equals("true"));
        });
    }

    private void refuseUnknown() {
        for (String name : Collections.list(config.getInitParameterNames())) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("There is no init parameter " + name + Wording.advice(name, known));
            }
        }
    }

    /** A path such as {@code /WEB-INF/openapi.yaml} is looked for in the web application first. */
    private String locate(String spec) {
        try {
            URL inApplication =
                    spec.startsWith("/") ? config.getServletContext().getResource(spec) : null;
            return inApplication == null ? spec : inApplication.toString();
        } catch (IOException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private <T> T instance(Class<T> type, String className) {
        try {
            ClassLoader loader = config.getServletContext().getClassLoader();
            return Class.forName(className, true, loader)
                    .asSubclass(type)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new IllegalArgumentException(
                    "It must name a public " + type.getSimpleName() + " with a constructor that takes nothing.", e);
        }
    }

    private static String[] list(String value) {
        return value.split("\\s*,\\s*", -1);
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String value) {
        Map<String, E> byName = new LinkedHashMap<>();
        EnumSet.allOf(type)
                .forEach(each -> byName.put(each.name().toLowerCase(Locale.ROOT).replace('_', '-'), each));
        E constant = byName.get(value);
        if (constant == null) {
            throw new IllegalArgumentException("It must be " + Wording.list(byName.keySet(), "or") + ".");
        }
        return constant;
    }
}
