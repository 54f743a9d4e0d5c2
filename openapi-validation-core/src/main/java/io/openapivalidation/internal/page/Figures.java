package io.openapivalidation.internal.page;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** Numbers and times as reports show them. */
public final class Figures {
    private Figures() {}

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public static String counted(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Rounds neither some to none, nor most to all. */
    public static String percent(long part, long whole) {
        if (part >= whole) {
            return "100%";
        }
        return part > 0 && part * 100 < whole ? "<1%" : part * 100 / whole + "%";
    }

    static String time(Instant instant) {
        return instant.truncatedTo(ChronoUnit.SECONDS)
                .toString()
                .replace('T', ' ')
                .replace("Z", "");
    }
}
