package io.openapivalidation.spring.internal.properties;

import io.openapivalidation.Rule;
import io.openapivalidation.UnknownFormat;
import io.openapivalidation.enforcement.OverLimitAction;
import io.openapivalidation.enforcement.UnknownPathAction;
import io.openapivalidation.enforcement.ValidationMode;
import io.openapivalidation.enforcement.ValidationPolicy;
import io.openapivalidation.report.ErrorCode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The properties under {@code openapi.validation}. Their descriptions here become the IDE's help.
 *
 * @param enabled Whether the starter does anything.
 * @param spec The document: a Spring resource, bean:NAME for an OpenAPI bean, or springdoc or springdoc:GROUP for the one that springdoc generates. By default openapi.yaml, .yml or .json on the class path or in static/, and else springdoc's.
 * @param basePath Base paths of all operations, matched with and without the context path. By default those of the document's servers.
 * @param mode What to do about a message that disagrees with the document. For springdoc's document, the default is log-only.
 * @param sampleRate Share of exchanges that are checked, from 0 to 1. The others are not buffered.
 * @param scope Whether all operations are checked, or only those whose controller has ValidateOpenApi.
 * @param includePaths Path patterns to check. By default all.
 * @param excludePaths Path patterns to leave alone.
 * @param unknownPath What becomes of a request under a base path whose path or method the document lacks. For springdoc's document, the default is pass.
 * @param errorHandling Whether a refusal is written as problem details, or handed to the controller advice as an exception.
 * @param filterOrder Order of the filter. The default is after Spring Security's.
 * @param ignoreTrailingSlash Whether /pets/ matches /pets, and the other way round.
 * @param methodMap For a method that a path lacks, the methods to check it as. HEAD falls back to GET unless it is set here.
 * @param defaultContentType Media type of a body that has no Content-Type.
 * @param strictNullable Whether nullable only adds null to the type beside it, and not beside $ref, allOf or enum.
 * @param selectByDiscriminator Whether a discriminator selects the one branch to check.
 * @param enforceReadWriteOnly Whether a readOnly property in a request, or a writeOnly one in a response, is a violation.
 * @param assertFormats Whether formats are checked.
 * @param extraFormats Whether formats that no specification defines, such as iban, are checked too.
 * @param unknownFormat Whether an unknown format gives a warning or stops start-up.
 * @param failFast Whether the first failing part ends a check, so that the body is not read.
 * @param fastPath Whether valid JSON is accepted straight from its tokens. It changes the speed and no verdict.
 * @param undeclaredPropertiesSampleRate Share of checked JSON bodies that are also searched for properties that an open schema does not name, from 0 to 1. The contract report lists them.
 * @param allowedHosts Hosts that documents may be fetched from. By default none.
 * @param references For a URI that the document refers to, the Spring resource that stands in for it.
 * @param rules Levels for the violations that match. Of several rules that match, the last wins.
 * @param operations Mode and sample rate by operationId. They win over the annotation and all other properties.
 * @param specs Further documents by name, each with any of these properties.
 */
@ConfigurationProperties(OpenApiValidationProperties.PREFIX)
public record OpenApiValidationProperties(
        @DefaultValue("true") boolean enabled,
        @Nullable String spec,
        @DefaultValue List<String> basePath,
        @DefaultValue("enforce") ValidationMode mode,
        @DefaultValue("1.0") double sampleRate,
        @DefaultValue("all") Scope scope,
        @DefaultValue List<String> includePaths,
        @DefaultValue List<String> excludePaths,
        @DefaultValue("reject") UnknownPathAction unknownPath,
        @DefaultValue("problem") ErrorHandling errorHandling,
        @DefaultValue("1") int filterOrder,
        @DefaultValue("false") boolean ignoreTrailingSlash,
        @DefaultValue Map<String, List<String>> methodMap,
        @DefaultValue("application/octet-stream") String defaultContentType,
        @DefaultValue("false") boolean strictNullable,
        @DefaultValue("true") boolean selectByDiscriminator,
        @DefaultValue("true") boolean enforceReadWriteOnly,
        @DefaultValue("true") boolean assertFormats,
        @DefaultValue("false") boolean extraFormats,
        @DefaultValue("warn") UnknownFormat unknownFormat,
        @DefaultValue("false") boolean failFast,
        @DefaultValue("true") boolean fastPath,
        @DefaultValue("0") double undeclaredPropertiesSampleRate,
        @DefaultValue List<String> allowedHosts,
        @DefaultValue Map<String, String> references,
        @DefaultValue List<RuleSettings> rules,
        @DefaultValue Map<String, OperationSettings> operations,
        @DefaultValue Map<String, OpenApiValidationProperties> specs,
        @DefaultValue RequestSettings request,
        @DefaultValue ResponseSettings response,
        @DefaultValue SecuritySettings security,
        @DefaultValue RoutingSettings routing,
        @DefaultValue DocsSettings docs,
        @DefaultValue LimitSettings limits) {

    public static final String PREFIX = "openapi.validation";

    public enum Scope {
        ALL,
        ANNOTATED
    }

    public enum ErrorHandling {
        PROBLEM,
        EXCEPTION
    }

    /**
     * For requests.
     *
     * @param mode Mode for requests. By default the general one.
     * @param sampleRate Sample rate for requests. By default the general one.
     * @param maxBodySize Largest request body that is read, before and after inflating.
     * @param additionalParameters Whether undeclared query parameters pass.
     * @param alwaysAllowedParameters Query parameters that pass on every operation, declared or not.
     * @param coerceJsonBodies Whether "5" in a JSON body passes as a number, as it does in a query.
     * @param setDefaultParameters Whether absent query, header and cookie parameters of an enforced request get their defaults.
     */
    public record RequestSettings(
            @Nullable ValidationMode mode,
            @Nullable Double sampleRate,
            @DefaultValue("10MB") DataSize maxBodySize,
            @DefaultValue("false") boolean additionalParameters,
            @DefaultValue List<String> alwaysAllowedParameters,
            @DefaultValue("false") boolean coerceJsonBodies,
            @DefaultValue("false") boolean setDefaultParameters) {}

    /**
     * For responses.
     *
     * @param mode Mode for responses. By default the general one.
     * @param sampleRate Sample rate for responses. By default the general one.
     * @param maxBodySize Largest response body that is read, before and after inflating.
     * @param overLimit What becomes of an enforced response that is too large to check, or that finds no memory: it passes unchecked, or is replaced with a 500.
     * @param exposeViolations Whether the 500 that replaces a response lists its violations.
     * @param validateErrors Whether 4xx and 5xx responses are enforced, and the filter's own refusals checked.
     * @param validateHeaders Whether declared response headers are checked.
     * @param stripProperties Whether undeclared and writeOnly properties are removed from enforced responses.
     * @param stripHeaders Whether undeclared headers are removed from enforced responses.
     * @param examples Whether an enforced operation that is not implemented answers with the document's example.
     */
    public record ResponseSettings(
            @Nullable ValidationMode mode,
            @Nullable Double sampleRate,
            @DefaultValue("10MB") DataSize maxBodySize,
            @DefaultValue("pass") OverLimitAction overLimit,
            @DefaultValue("false") boolean exposeViolations,
            @DefaultValue("false") boolean validateErrors,
            @DefaultValue("true") boolean validateHeaders,
            @DefaultValue("false") boolean stripProperties,
            @DefaultValue("false") boolean stripHeaders,
            @DefaultValue("false") boolean examples) {}

    /**
     * For security requirements.
     *
     * @param mode Mode for security requirements. By default enforce if there is a SecurityHandler, and else that of requests.
     * @param presenceOnly Schemes that go without a SecurityHandler on purpose.
     * @param handlers For a scheme, the name of its SecurityHandler bean. By default the bean is named like the scheme.
     */
    public record SecuritySettings(
            @Nullable ValidationMode mode,
            @DefaultValue List<String> presenceOnly,
            @DefaultValue Map<String, String> handlers) {}

    /**
     * For routes from the document.
     *
     * @param enabled Whether methods marked with OpenApiOperation, or named by an operationId, are mapped.
     */
    public record RoutingSettings(@DefaultValue("false") boolean enabled) {}

    /**
     * For Swagger UI.
     *
     * @param enabled Whether the document is shown in Swagger UI. It needs org.webjars:swagger-ui.
     * @param path Path of the page. By default /docs, and /docs/NAME for a document under specs.
     * @param tryItOut Whether the page can send requests to this application.
     */
    public record DocsSettings(
            @DefaultValue("false") boolean enabled,
            @Nullable String path,
            @DefaultValue("true") boolean tryItOut) {}

    /**
     * For limits other than the size of a body.
     *
     * @param maxDepth Deepest nesting of arrays and objects.
     * @param maxNumberDigits Most digits in a number.
     * @param maxParameters Most parameters, form fields or parts in a message.
     * @param maxViolations Most violations in a report.
     * @param maxDocumentSize Largest file of a document.
     * @param maxBufferedSize Most bytes buffered for all exchanges at once. By default a quarter of the heap.
     */
    public record LimitSettings(
            @DefaultValue("200") int maxDepth,
            @DefaultValue("1000") int maxNumberDigits,
            @DefaultValue("10000") int maxParameters,
            @DefaultValue("100") int maxViolations,
            @DefaultValue("64MB") DataSize maxDocumentSize,
            @Nullable DataSize maxBufferedSize) {}

    public record OperationSettings(
            @Nullable ValidationMode mode, @Nullable Double sampleRate) {
        public ValidationPolicy policy() {
            ValidationPolicy policy = mode == null ? ValidationPolicy.inherited() : ValidationPolicy.of(mode);
            return sampleRate == null ? policy : policy.sampleRate(sampleRate);
        }
    }

    public record RuleSettings(
            Rule.@Nullable Level level,
            @Nullable String operation,
            @Nullable ErrorCode code,
            @Nullable String keyword,
            @Nullable String location) {}

    /** Returns whether the top level describes a document, as it does unless all are under {@code specs}. */
    public boolean hasOwnDocument() {
        return spec != null || specs.isEmpty();
    }
}
