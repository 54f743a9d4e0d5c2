package io.openapivalidation.internal.schema.format;

import java.time.Month;
import java.time.Year;
import java.util.regex.Pattern;

/** Dates, times and durations as in RFC 3339. */
final class Times {
    private static final int DATE_LENGTH = 10;
    private static final int MINUTES_PER_DAY = 24 * 60;
    private static final String CLOCK = "T(?:nH(?:nM(?:nS)?)?|nM(?:nS)?|nS)";
    private static final Pattern DURATION = Pattern.compile(
            ("P(?:nW|" + CLOCK + "|(?:nY(?:nM(?:nD)?)?|nM(?:nD)?|nD)(?:" + CLOCK + ")?)").replace("n", "\\d++"));

    private Times() {}

    static boolean isDate(String text) {
        return text.length() == DATE_LENGTH && startsWithDate(text);
    }

    static boolean isTime(String text) {
        return endsWithTime(text, 0);
    }

    static boolean isDateTime(String text) {
        return hasLetter(text, DATE_LENGTH, 't') && startsWithDate(text) && endsWithTime(text, DATE_LENGTH + 1);
    }

    static boolean isDuration(String text) {
        return DURATION.matcher(text).matches();
    }

    private static boolean startsWithDate(String text) {
        int century = twoDigits(text, 0, 99);
        int year = twoDigits(text, 2, 99);
        int month = twoDigits(text, 5, 12);
        return century >= 0
                && year >= 0
                && month >= 1
                && text.charAt(4) == '-'
                && text.charAt(7) == '-'
                && twoDigits(text, 8, Month.of(month).length(Year.isLeap(century * 100L + year))) >= 1;
    }

    private static boolean endsWithTime(String text, int from) {
        if (text.length() < from + "00:00:00Z".length() || text.charAt(from + 5) != ':') {
            return false;
        }
        int minutes = hoursAndMinutes(text, from);
        int second = twoDigits(text, from + 6, 60);
        int zone = text.charAt(from + 8) == '.' ? Ascii.DIGIT.skip(text, from + 9) : from + 8;
        int offset = offset(text, zone);
        if (minutes < 0 || second < 0 || zone == from + 9 || offset < 0) {
            return false;
        }
        // A leap second ends the day in UTC.
        int utc = text.charAt(zone) == '-' ? minutes + offset : minutes - offset;
        return second < 60 || Math.floorMod(utc, MINUTES_PER_DAY) == MINUTES_PER_DAY - 1;
    }

    /** Returns the size in minutes of the offset that ends the text, or -1. */
    private static int offset(String text, int at) {
        if (text.length() == at + 1) {
            return hasLetter(text, at, 'z') ? 0 : -1;
        }
        boolean signed = Ascii.has(text, at, '+') || Ascii.has(text, at, '-');
        return signed && text.length() == at + 6 ? hoursAndMinutes(text, at + 1) : -1;
    }

    private static int hoursAndMinutes(String text, int at) {
        int hour = twoDigits(text, at, 23);
        int minute = twoDigits(text, at + 3, 59);
        return hour < 0 || minute < 0 || text.charAt(at + 2) != ':' ? -1 : hour * 60 + minute;
    }

    /** Returns -1 unless there are two digits that make at most {@code max}. */
    private static int twoDigits(String text, int at, int max) {
        int tens = text.charAt(at) - '0';
        int ones = text.charAt(at + 1) - '0';
        int value = tens * 10 + ones;
        return tens < 0 || ones < 0 || ones > 9 || value > max ? -1 : value;
    }

    private static boolean hasLetter(String text, int at, char lowerCase) {
        return at < text.length() && (text.charAt(at) | 0x20) == lowerCase;
    }
}
