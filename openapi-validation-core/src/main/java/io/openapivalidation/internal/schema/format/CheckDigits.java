package io.openapivalidation.internal.schema.format;

import java.util.regex.Pattern;

/** Account numbers that carry their own checksum. */
final class CheckDigits {
    private static final Pattern IBAN = Pattern.compile("[A-Z]{2}(?!0[01]|99)\\d{2}[A-Z0-9]{11,30}");
    private static final Pattern CARD = Pattern.compile("\\d{12,19}");

    private CheckDigits() {}

    /** With its first four characters moved to the end and letters as 10 to 35, an IBAN is 1 modulo 97. */
    static boolean isIban(String text) {
        if (!IBAN.matcher(text).matches()) {
            return false;
        }
        int remainder = 0;
        for (int i = 0; i < text.length(); i++) {
            int value = Character.digit(text.charAt((i + 4) % text.length()), 36);
            remainder = (remainder * (value < 10 ? 10 : 100) + value) % 97;
        }
        return remainder == 1;
    }

    /** Luhn's check. */
    static boolean isCardNumber(String text) {
        if (!CARD.matcher(text).matches()) {
            return false;
        }
        int sum = 0;
        for (int i = 0; i < text.length(); i++) {
            int value = (text.charAt(text.length() - 1 - i) - '0') * (1 + i % 2);
            sum += value / 10 + value % 10;
        }
        return sum % 10 == 0;
    }
}
