package io.openapivalidation.internal.schema.format;

import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.spi.Format;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the check for a {@code format} keyword: the user's, a standard one or an extra, in that order. Thread-safe. */
public final class Formats {
    private final Map<String, Format> custom = new HashMap<>();
    private final boolean extras;

    /** Of two custom formats with one name, the later wins. */
    public Formats(List<Format> custom, boolean extras) {
        custom.forEach(format -> this.custom.put(format.name(), format));
        this.extras = extras;
    }

    /**
     * Returns the check for the keyword's whole text, or null if the format is unknown.
     *
     * @throws IllegalArgumentException with a one-line reason, if the arguments are wrong
     */
    public @Nullable FormatCheck find(String format) {
        int open = format.indexOf('(');
        String name = open < 0 ? format : format.substring(0, open).strip();
        String arguments = open < 0 ? "()" : format.substring(open);
        try {
            return find(name, arguments);
        } catch (IllegalArgumentException e) {
            String reason = SafeText.of(Objects.requireNonNullElse(e.getMessage(), "they are refused"), 200);
            throw new IllegalArgumentException(
                    "the format '" + SafeText.name(format) + "' has wrong arguments: " + reason, e);
        }
    }

    /** Returns whether the keyword's text names an extra format while those are off. */
    public boolean isSwitchedOff(String format) {
        String name = format.split("\\(", 2)[0].strip();
        return !extras && !custom.containsKey(name) && ExtraFormats.find(name) != null;
    }

    private @Nullable FormatCheck find(String name, String arguments) {
        Format own = custom.get(name);
        if (own != null) {
            return Check.of(own.withArguments(Arguments.parse(arguments)));
        }
        FormatCheck standard = StandardFormats.find(name);
        if (standard != null) {
            // Something like double(10,2) is a format of the author's own, and no reason to stop start-up.
            return arguments.equals("()") ? standard : null;
        }
        Format extra = ExtraFormats.find(name);
        if (extra == null) {
            return null;
        }
        return extras ? Check.of(extra.withArguments(Arguments.parse(arguments))) : Check.SILENT;
    }
}
