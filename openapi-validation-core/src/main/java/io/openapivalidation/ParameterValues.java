package io.openapivalidation;

import java.util.Map;

/**
 * The declared parameters of a request, by name, converted to the types that their schemas ask for: {@code String},
 * {@code Boolean}, {@code Long} ({@code BigInteger} beyond its range), {@code BigDecimal} for a fraction, {@code List} or
 * {@code Map}. A value that cannot be converted stays a string. The maps are unmodifiable, so it is thread-safe.
 *
 * @param path the path parameters
 * @param query the query parameters
 * @param headers the header parameters, under the names that the document gives them
 * @param cookies the cookie parameters
 */
public record ParameterValues(
        Map<String, Object> path,
        Map<String, Object> query,
        Map<String, Object> headers,
        Map<String, Object> cookies) {}
