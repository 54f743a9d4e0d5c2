package io.openapivalidation.internal.schema.format;

import io.openapivalidation.internal.schema.pattern.SchemaPattern;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The formats of JSON Schema 2020-12 and OpenAPI. */
final class StandardFormats {
    private StandardFormats() {}

    static @Nullable FormatCheck find(String name) {
        return switch (name) {
            case "date-time" ->
                Check.ofText(Times::isDateTime, "a date and time with an offset, such as 2024-05-31T14:30:00Z");
            case "date" -> Check.ofText(Times::isDate, "a date such as 2024-05-31");
            case "time" -> Check.ofText(Times::isTime, "a time with an offset, such as 14:30:00Z");
            case "duration" -> Check.ofText(Times::isDuration, "a duration such as P1DT12H");
            case "email" -> Check.ofText(Emails::isEmail, "an email address such as name@example.org");
            case "idn-email" -> Check.ofText(Emails::isIdnEmail, "an email address such as name@example.org");
            case "hostname" -> Check.ofText(Hostnames::isHostname, "a host name such as www.example.org");
            case "idn-hostname" -> Check.ofText(Hostnames::isIdnHostname, "a host name such as www.example.org");
            case "ipv4" -> Check.ofText(IpAddresses::isV4, "an IPv4 address such as 192.0.2.1");
            case "ipv6" -> Check.ofText(IpAddresses::isV6, "an IPv6 address such as 2001:db8::1");
            case "uri" ->
                Check.ofText(UriGrammar.URI::isAbsolute, "a URI with a scheme, such as https://example.org/a%20b");
            case "uri-reference" ->
                Check.ofText(UriGrammar.URI::isReference, "a URI or a relative reference such as /a%20b");
            case "iri" ->
                Check.ofText(UriGrammar.IRI::isAbsolute, "an IRI with a scheme, such as https://example.org/a%20b");
            case "iri-reference" ->
                Check.ofText(UriGrammar.IRI::isReference, "an IRI or a relative reference such as /a%20b");
            case "uri-template" -> Check.ofText(UriTemplates::isTemplate, "a URI template such as /pets/{id}");
            case "uuid" ->
                Check.ofText(EncodedTextFormats::isUuid, "a UUID such as 123e4567-e89b-12d3-a456-426614174000");
            case "byte" -> Check.ofText(EncodedTextFormats::isBase64, "padded base64 such as aGk=");
            case "json-pointer" -> Check.ofText(EncodedTextFormats::isPointer, "a JSON Pointer such as /pets/0");
            case "relative-json-pointer" ->
                Check.ofText(EncodedTextFormats::isRelativePointer, "a relative JSON Pointer such as 1/name");
            case "regex" -> Check.ofText(SchemaPattern::isEcma, "an ECMA-262 regular expression");
            case "int32" -> wholeNumber(Integer.MIN_VALUE, Integer.MAX_VALUE);
            case "int64" -> wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE);
            case "float" -> finite(Float.MAX_VALUE, Math.ulp(Float.MAX_VALUE), "3.4028235e38");
            case "double" -> finite(Double.MAX_VALUE, Math.ulp(Double.MAX_VALUE), "1.7976931348623157e308");
            case "binary", "password" -> Check.SILENT;
            default -> null;
        };
    }

    private static Check wholeNumber(long min, long max) {
        BigDecimal low = BigDecimal.valueOf(min);
        BigDecimal high = BigDecimal.valueOf(max);
        return new Check(
                null,
                number -> number.compareTo(low) >= 0 && number.compareTo(high) <= 0 && isWhole(number),
                number -> number >= min && number <= max,
                "a whole number from " + min + " to " + max);
    }

    /** Rules out a number below one first, since rounding 1e-999999999 would take minutes. */
    private static boolean isWhole(BigDecimal number) {
        return number.signum() == 0
                || (number.precision() > number.scale()
                        && number.setScale(0, RoundingMode.DOWN).compareTo(number) == 0);
    }

    /** Accepts whatever rounds to a finite value: the largest float is printed as a number just above itself. */
    private static Check finite(double max, double ulp, String printed) {
        BigDecimal overflow = new BigDecimal(max).add(new BigDecimal(ulp / 2));
        return new Check(
                null,
                number -> number.abs().compareTo(overflow) < 0,
                number -> true,
                "a number from -" + printed + " to " + printed);
    }
}
