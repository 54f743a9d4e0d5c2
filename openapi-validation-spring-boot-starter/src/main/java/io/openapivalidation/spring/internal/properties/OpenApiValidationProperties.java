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
 * @param enabled Whether to enable OpenAPI validation.
 * @param spec Location of the OpenAPI document. Use a Spring resource such as classpath:api.yaml, bean:NAME for an OpenAPI bean, or springdoc or springdoc:GROUP for the document that springdoc generates. By default, the starter looks for openapi.yaml, openapi.yml or openapi.json on the classpath and in static/, then for a single OpenAPI bean that has paths, and then for springdoc.
 * @param basePath Base paths under which all operations are served. They are matched both with and without the context path. By default, they are the paths of the URLs in the document's servers.
 * @param mode What to do with an invalid request or response: reject it (enforce), log it and let it through (log-only), or skip validation (off). For a document that springdoc generates, the default is log-only.
 * @param sampleRate Fraction of requests and responses to validate, from 0 to 1. The others are not buffered.
 * @param scope Whether to validate every operation (all), or only those whose controller class or method has the ValidateOpenApi annotation (annotated).
 * @param includePaths Path patterns to validate, such as /api/**. By default, all paths are validated.
 * @param excludePaths Path patterns to exclude from validation, such as /internal/**.
 * @param unknownPath What to do with a request under a base path whose path or method is not in the document: treat it as invalid, which gives 404 or 405 in enforce mode (reject), log it and let it through (log), or let it through without logging (pass). For a document that springdoc generates, the default is pass.
 * @param errorHandling Whether a validation failure is written as an RFC 9457 problem details response (problem), or passed to your controller advice as an OpenApiValidationException (exception).
 * @param filterOrder Order of the validation filter. By default, it runs after Spring Security's filter chain.
 * @param ignoreTrailingSlash Whether to ignore a trailing slash, so that /pets/ matches /pets and vice versa.
 * @param methodMap Fallback HTTP methods. If a path does not declare the request's method (the key), the request is validated as one of the listed methods. HEAD falls back to GET unless you configure it here.
 * @param defaultContentType Media type to assume for a body that has no Content-Type header.
 * @param strictNullable Whether nullable takes effect only next to a type. By default, it also allows null next to $ref, allOf or enum.
 * @param selectByDiscriminator Whether to validate a value only against the schema that its discriminator selects.
 * @param enforceReadWriteOnly Whether a readOnly property in a request, or a writeOnly property in a response, is a violation.
 * @param assertFormats Whether to validate the format keyword, such as date-time or uuid.
 * @param extraFormats Whether to also validate the built-in formats that no specification defines, such as iban and country-code.
 * @param unknownFormat Whether an unknown format in the document logs a warning (warn) or fails startup (fail).
 * @param failFast Whether to stop at the first invalid part of a request, so that the body is not read if a parameter is invalid.
 * @param fastPath Whether to accept valid JSON directly from its bytes, without building a tree. This affects only speed, never the result.
 * @param undeclaredPropertiesSampleRate Fraction of validated JSON bodies, from 0 to 1, that are also searched for properties that the schema allows but does not declare. The contract report lists these properties.
 * @param allowedHosts Hosts from which documents may be downloaded. By default, nothing is downloaded.
 * @param references Local copies of the documents that a $ref points to. Each key is a URI, and its value is the Spring resource to read instead.
 * @param rules Rules that ignore violations or turn them into warnings. Each rule has a level (error, warn or ignore), and can match on operation, code, keyword and location. If several rules match, the last one wins.
 * @param operations Settings for individual operations, by operationId. Each one accepts mode and sample-rate, which override the ValidateOpenApi annotation and all other properties.
 * @param specs Additional OpenAPI documents, by name. Each one accepts the same properties as the top level.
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
     * Settings for requests.
     *
     * @param mode Validation mode for requests. Defaults to the top-level mode.
     * @param sampleRate Fraction of requests to validate, from 0 to 1. Defaults to the top-level sample-rate.
     * @param maxBodySize Maximum size of a request body that is read for validation, both before and after decompression.
     * @param additionalParameters Whether to allow query parameters that the operation does not declare.
     * @param alwaysAllowedParameters Query parameters to allow on every operation even if it does not declare them, such as utm_source.
     * @param coerceJsonBodies Whether to accept strings in a JSON request body where another type is expected, such as "5" for a number, as is done for query parameters.
     * @param setDefaultParameters Whether to fill in missing query, header and cookie parameters with the default values from the document. Applies only in enforce mode.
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
     * Settings for responses.
     *
     * @param mode Validation mode for responses. Defaults to the top-level mode.
     * @param sampleRate Fraction of responses to validate, from 0 to 1. Defaults to the top-level sample-rate.
     * @param maxBodySize Maximum size of a response body that is read for validation, both before and after decompression.
     * @param overLimit What to do in enforce mode with a response that is too large to validate, or for which no buffer memory is left: send it without validating its body (pass), or replace it with a 500 response (refuse).
     * @param exposeViolations Whether to list the violations in the 500 response that replaces an invalid response. By default, they are only logged.
     * @param validateErrors Whether to also enforce the document on 4xx and 5xx responses, and to validate the filter's own error responses. By default, an invalid error response is reported but sent unchanged.
     * @param validateHeaders Whether to validate the response headers that the document declares.
     * @param stripProperties Whether to remove undeclared and writeOnly properties from JSON responses. Applies only in enforce mode.
     * @param stripHeaders Whether to remove undeclared headers from responses. Applies only in enforce mode.
     * @param examples Whether an operation that is not implemented responds with an example from the document. Applies only in enforce mode.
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
     * Settings for security requirements.
     *
     * @param mode Validation mode for the document's security requirements. Defaults to enforce if there is a SecurityHandler bean, and otherwise to the mode for requests.
     * @param presenceOnly Security schemes that intentionally have no SecurityHandler. Their credentials only have to be present.
     * @param handlers Names of SecurityHandler beans, by security scheme. By default, a scheme uses the bean that has the same name as the scheme.
     */
    public record SecuritySettings(
            @Nullable ValidationMode mode,
            @DefaultValue List<String> presenceOnly,
            @DefaultValue Map<String, String> handlers) {}

    /**
     * Settings for request mappings that come from the document.
     *
     * @param enabled Whether to create request mappings from the document for controller methods that have the OpenApiOperation annotation, or that an operationId names.
     */
    public record RoutingSettings(@DefaultValue("false") boolean enabled) {}

    /**
     * Settings for Swagger UI.
     *
     * @param enabled Whether to serve Swagger UI for the document. Requires org.webjars:swagger-ui on the classpath.
     * @param path Path of the Swagger UI page. Defaults to /docs, or to /docs/NAME for a document under specs.
     * @param tryItOut Whether Swagger UI's "Try it out" button can send requests to this application.
     */
    public record DocsSettings(
            @DefaultValue("false") boolean enabled,
            @Nullable String path,
            @DefaultValue("true") boolean tryItOut) {}

    /**
     * Limits other than the size of a body.
     *
     * @param maxDepth Maximum nesting depth of arrays and objects.
     * @param maxNumberDigits Maximum number of digits in a number.
     * @param maxParameters Maximum number of parameters, form fields or multipart parts in a request or response.
     * @param maxViolations Maximum number of violations reported for one request or response.
     * @param maxDocumentSize Maximum size of each file of the OpenAPI document.
     * @param maxBufferedSize Maximum total size of the bodies that are buffered at the same time. Defaults to a quarter of the maximum heap size.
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
