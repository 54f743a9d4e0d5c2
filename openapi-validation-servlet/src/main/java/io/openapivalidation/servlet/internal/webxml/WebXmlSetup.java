package io.openapivalidation.servlet.internal.webxml;

import static io.openapivalidation.servlet.internal.webxml.InitParameters.bytes;
import static io.openapivalidation.servlet.internal.webxml.InitParameters.constant;
import static io.openapivalidation.servlet.internal.webxml.InitParameters.list;

import io.openapivalidation.InvalidDocumentException;
import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.UnknownFormat;
import io.openapivalidation.enforcement.OverLimitAction;
import io.openapivalidation.servlet.BeforeHandler;
import io.openapivalidation.servlet.ErrorHandler;
import io.openapivalidation.servlet.ExchangeListener;
import io.openapivalidation.servlet.FilterOptions;
import io.openapivalidation.servlet.Mode;
import io.openapivalidation.servlet.Policy;
import io.openapivalidation.servlet.UnknownPath;
import io.openapivalidation.servlet.ViolationListener;
import io.openapivalidation.spi.SecurityHandler;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.net.URL;
import java.util.Objects;

/** Sets the filter up from {@code web.xml}. The parameters are named like the starter's properties. */
public final class WebXmlSetup {
    private final ServletContext application;
    private final InitParameters parameters;

    private WebXmlSetup(FilterConfig config) {
        this.application = config.getServletContext();
        this.parameters = new InitParameters(config);
    }

    public static FilterOptions read(FilterConfig config) throws ServletException {
        try {
            WebXmlSetup setup = new WebXmlSetup(config);
            FilterOptions options = setup.options(setup.validator());
            setup.parameters.refuseUnknown();
            return options;
        } catch (InvalidDocumentException | IllegalArgumentException | IllegalStateException e) {
            throw new ServletException("The filter " + config.getFilterName() + " cannot start: " + e.getMessage(), e);
        }
    }

    private OpenApiValidator validator() {
        OpenApiValidator.Builder builder =
                OpenApiValidator.builder().document("classpath:openapi.yaml").tolerateFlaws(true);
        parameters.on("spec", spec -> builder.document(locate(spec)));
        parameters.on("allowed-hosts", hosts -> builder.allowedHosts(list(hosts)));
        parameters.on("base-path", paths -> builder.basePath(list(paths)));
        parameters.onEach("method-map.", "", (method, fallbacks) -> builder.methodMap(method, list(fallbacks)));
        parameters.on("security.presence-only", schemes -> builder.presenceOnly(list(schemes)));
        parameters.onEach(
                "security.handlers.",
                "",
                (scheme, name) -> builder.securityHandler(scheme, instance(SecurityHandler.class, name)));
        readChoices(builder);
        readLimits(builder);
        return builder.build();
    }

    private void readChoices(OpenApiValidator.Builder builder) {
        parameters.on("default-content-type", builder::defaultContentType);
        parameters.on("unknown-format", choice -> builder.unknownFormat(constant(UnknownFormat.class, choice)));
        parameters.on("request.always-allowed-parameters", names -> builder.alwaysAllowedParameters(list(names)));
        parameters.onFlag("ignore-trailing-slash", builder::ignoreTrailingSlash);
        parameters.onFlag("strict-nullable", builder::strictNullable);
        parameters.onFlag("select-by-discriminator", builder::selectByDiscriminator);
        parameters.onFlag("enforce-read-write-only", builder::enforceReadWriteOnly);
        parameters.onFlag("assert-formats", builder::assertFormats);
        parameters.onFlag("extra-formats", builder::extraFormats);
        parameters.onFlag("fail-fast", builder::failFast);
        parameters.onFlag("fast-path", builder::fastPath);
        parameters.on(
                "undeclared-properties-sample-rate",
                rate -> builder.undeclaredPropertiesSampleRate(Double.parseDouble(rate)));
        parameters.onFlag("request.additional-parameters", builder::additionalParameters);
        parameters.onFlag("request.coerce-json-bodies", builder::coerceJsonBodies);
        parameters.onFlag("response.validate-headers", builder::validateResponseHeaders);
    }

    private void readLimits(OpenApiValidator.Builder builder) {
        parameters.onSize("request.max-body-size", builder::maxRequestBodySize);
        parameters.onSize("response.max-body-size", builder::maxResponseBodySize);
        parameters.onSize("limits.max-document-size", builder::maxDocumentSize);
        parameters.onCount("limits.max-depth", builder::maxDepth);
        parameters.onCount("limits.max-number-digits", builder::maxNumberDigits);
        parameters.onCount("limits.max-parameters", builder::maxParameters);
        parameters.onCount("limits.max-violations", builder::maxViolations);
    }

    private FilterOptions options(OpenApiValidator validator) {
        FilterOptions.Builder builder = FilterOptions.builder(validator);
        readPolicies(builder);
        parameters.on("include-paths", patterns -> builder.includePaths(list(patterns)));
        parameters.on("exclude-paths", patterns -> builder.excludePaths(list(patterns)));
        parameters.on("unknown-path", choice -> builder.unknownPath(constant(UnknownPath.class, choice)));
        parameters.on(
                "response.over-limit", choice -> builder.responseOverLimit(constant(OverLimitAction.class, choice)));
        parameters.on("limits.max-buffered-size", size -> builder.maxBufferedSize(bytes(size)));
        parameters.onFlag("request.set-default-parameters", builder::setDefaultParameters);
        parameters.onFlag("response.expose-violations", builder::exposeResponseViolations);
        parameters.onFlag("response.validate-errors", builder::validateResponseErrors);
        parameters.onFlag("response.strip-properties", builder::stripResponseProperties);
        parameters.onFlag("response.strip-headers", builder::stripResponseHeaders);
        parameters.onFlag("response.examples", builder::responseExamples);
        parameters.on("before-handler", name -> builder.beforeHandler(instance(BeforeHandler.class, name)));
        parameters.on("error-handler", name -> builder.errorHandler(instance(ErrorHandler.class, name)));
        parameters.on("violation-listener", name -> builder.violationListener(instance(ViolationListener.class, name)));
        parameters.on("exchange-listener", name -> builder.exchangeListener(instance(ExchangeListener.class, name)));
        return builder.build();
    }

    private void readPolicies(FilterOptions.Builder builder) {
        Policy none = Policy.inherited();
        parameters.on("mode", mode -> builder.policy(Policy.of(mode(mode))));
        parameters.on("request.mode", mode -> builder.policy(none.requestMode(mode(mode))));
        parameters.on("response.mode", mode -> builder.policy(none.responseMode(mode(mode))));
        parameters.on("security.mode", mode -> builder.policy(none.securityMode(mode(mode))));
        parameters.on("sample-rate", rate -> builder.policy(none.sampleRate(Double.parseDouble(rate))));
        parameters.on("request.sample-rate", rate -> builder.policy(none.requestSampleRate(Double.parseDouble(rate))));
        parameters.on(
                "response.sample-rate", rate -> builder.policy(none.responseSampleRate(Double.parseDouble(rate))));
        parameters.onEach("operations.", ".mode", (id, mode) -> builder.policy(id, Policy.of(mode(mode))));
        parameters.onEach(
                "operations.",
                ".sample-rate",
                (id, rate) -> builder.policy(id, none.sampleRate(Double.parseDouble(rate))));
    }

    private static Mode mode(String value) {
        return constant(Mode.class, value);
    }

    /** A path such as {@code /WEB-INF/openapi.yaml} is looked for in the web application first. */
    private String locate(String spec) {
        try {
            URL inApplication = spec.startsWith("/") ? application.getResource(spec) : null;
            return inApplication == null ? spec : inApplication.toString();
        } catch (IOException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private <T> T instance(Class<T> type, String className) {
        // An embedded container may have no class loader of the application's own.
        ClassLoader loader = Objects.requireNonNullElse(
                application.getClassLoader(), Thread.currentThread().getContextClassLoader());
        try {
            return Class.forName(className, true, loader)
                    .asSubclass(type)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new IllegalArgumentException(
                    "It must name a public " + type.getSimpleName() + " with a constructor that takes nothing.", e);
        }
    }
}
