package io.openapivalidation.servlet.internal.webxml;

import io.openapivalidation.internal.text.Wording;
import jakarta.servlet.FilterConfig;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a filter's init parameters, and names the one that is wrong or unknown. */
final class InitParameters {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,12}) ?(|B|KB|MB|GB)");
    private static final List<String> UNITS = List.of("B", "KB", "MB", "GB");

    private final FilterConfig config;
    private final Set<String> known = new TreeSet<>();

    InitParameters(FilterConfig config) {
        this.config = config;
    }

    void on(String name, Consumer<String> action) {
        known.add(name);
        String value = config.getInitParameter(name);
        try {
            if (value != null) {
                action.accept(value.strip());
            }
        } catch (IllegalArgumentException e) {
            String reason = e instanceof NumberFormatException ? "It must be a plain number." : e.getMessage();
            throw new IllegalArgumentException("The init parameter " + name + " is wrong. " + reason, e);
        }
    }

    /** Gives each parameter that has a key of the user's between the prefix and the suffix, with that key. */
    void onEach(String prefix, String suffix, BiConsumer<String, String> action) {
        for (String name : Collections.list(config.getInitParameterNames())) {
            if (name.length() > prefix.length() + suffix.length() && name.startsWith(prefix) && name.endsWith(suffix)) {
                on(
                        name,
                        value ->
                                action.accept(name.substring(prefix.length(), name.length() - suffix.length()), value));
            }
        }
    }

    void onFlag(String name, Consumer<Boolean> action) {
        on(name, value -> {
            if (!value.equals("true") && !value.equals("false")) {
                throw new IllegalArgumentException("It must be true or false.");
            }
            action.accept(value.equals("true"));
        });
    }

    void onCount(String name, IntConsumer action) {
        on(name, value -> action.accept(Integer.parseInt(value)));
    }

    void onSize(String name, IntConsumer action) {
        on(name, value -> {
            long size = bytes(value);
            if (size > Integer.MAX_VALUE) {
                throw new IllegalArgumentException("It must be less than 2GB.");
            }
            action.accept((int) size);
        });
    }

    void refuseUnknown() {
        for (String name : Collections.list(config.getInitParameterNames())) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException("There is no init parameter " + name + Wording.advice(name, known));
            }
        }
    }

    static long bytes(String value) {
        Matcher size = SIZE.matcher(value);
        if (!size.matches()) {
            throw new IllegalArgumentException("It must be a size such as 512KB or 10MB.");
        }
        return (long) Math.scalb(Double.parseDouble(size.group(1)), 10 * Math.max(0, UNITS.indexOf(size.group(2))));
    }

    static String[] list(String value) {
        return value.isEmpty() ? new String[0] : value.split("\\s*,\\s*", -1);
    }

    static <E extends Enum<E>> E constant(Class<E> type, String value) {
        Map<String, E> byName = new LinkedHashMap<>();
        EnumSet.allOf(type)
                .forEach(each -> byName.put(each.name().toLowerCase(Locale.ROOT).replace('_', '-'), each));
        E constant = byName.get(value);
        if (constant == null) {
            throw new IllegalArgumentException("It must be " + Wording.list(byName.keySet(), "or") + ".");
        }
        return constant;
    }
}
