package io.openapivalidation.internal.schema.format;

import io.openapivalidation.spi.Format;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The formats that no specification defines, and that therefore assert only when switched on. */
final class ExtraFormats {
    private static final Pattern PHONE = Pattern.compile("\\+[1-9]\\d{1,14}");
    private static final Pattern SLUG = Pattern.compile("[a-z0-9]++(?:-[a-z0-9]++)*+");
    private static final String NUMBER = "(?:0|[1-9]\\d*+)";
    private static final String PRE_RELEASE = "(?!0\\d++(?![A-Za-z-]))[0-9A-Za-z-]++";
    private static final Pattern SEMVER = Pattern.compile(NUMBER + "\\." + NUMBER + "\\." + NUMBER
            + "(?:-" + PRE_RELEASE + "(?:\\." + PRE_RELEASE + ")*+)?"
            + "(?:\\+[0-9A-Za-z-]++(?:\\.[0-9A-Za-z-]++)*+)?");

    private ExtraFormats() {}

    static @Nullable Format find(String name) {
        return switch (name) {
            case "between" -> Format.ofNumber(name, 2, ExtraFormats::between).describedAs("a number from {0} to {1}");
            case "starts-with" ->
                Format.ofText(name, 1, arguments -> text -> text.startsWith(arguments.get(0)))
                        .describedAs("text that starts with '{0}'");
            case "ends-with" ->
                Format.ofText(name, 1, arguments -> text -> text.endsWith(arguments.get(0)))
                        .describedAs("text that ends with '{0}'");
            case "country-code" ->
                Format.ofText(name, text -> IsoCodes.COUNTRIES.contains(text))
                        .describedAs("an ISO 3166-1 country code such as DE");
            case "currency-code" ->
                Format.ofText(name, text -> IsoCodes.CURRENCIES.contains(text))
                        .describedAs("an ISO 4217 currency code such as EUR");
            case "language-code" ->
                Format.ofText(name, text -> IsoCodes.LANGUAGES.contains(text))
                        .describedAs("an ISO 639-1 language code such as en");
            case "iban" ->
                Format.ofText(name, CheckDigits::isIban)
                        .describedAs(
                                "an IBAN with the right check digits and no spaces, such as DE89370400440532013000");
            case "credit-card" ->
                Format.ofText(name, CheckDigits::isCardNumber)
                        .describedAs("a card number of 12 to 19 digits with the right check digit");
            case "phone" ->
                Format.ofText(name, PHONE.asMatchPredicate()).describedAs("an E.164 phone number such as +12025550123");
            case "slug" ->
                Format.ofText(name, SLUG.asMatchPredicate())
                        .describedAs("lower-case letters and digits joined by single hyphens, such as my-first-post");
            case "semver" ->
                Format.ofText(name, SEMVER.asMatchPredicate()).describedAs("a semantic version such as 1.4.2");
            default -> null;
        };
    }

    private static Predicate<BigDecimal> between(List<String> arguments) {
        BigDecimal min = bound(arguments.get(0));
        BigDecimal max = bound(arguments.get(1));
        if (min.compareTo(max) > 0) {
            throw new IllegalArgumentException("the lower bound must come first");
        }
        return number -> number.compareTo(min) >= 0 && number.compareTo(max) <= 0;
    }

    private static BigDecimal bound(String argument) {
        try {
            return new BigDecimal(argument);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + argument + "' is not a number", e);
        }
    }

    /** Loaded on first use. */
    private static final class IsoCodes {
        static final Set<String> COUNTRIES = Set.copyOf(Arrays.asList(Locale.getISOCountries()));
        static final Set<String> LANGUAGES = Set.copyOf(Arrays.asList(Locale.getISOLanguages()));
        static final Set<String> CURRENCIES = Currency.getAvailableCurrencies().stream()
                .map(Currency::getCurrencyCode)
                .collect(Collectors.toUnmodifiableSet());

        private IsoCodes() {}
    }
}
