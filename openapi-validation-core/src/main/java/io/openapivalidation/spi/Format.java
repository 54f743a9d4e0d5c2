package io.openapivalidation.spi;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A named check for the {@code format} keyword, on strings or on numbers. Values of any other kind pass it.
 *
 * <pre>{@code
 * Format.ofText("sku", text -> text.startsWith("SKU-")).describedAs("a stock code such as SKU-1")
 * Format.ofText("contains", 1, arguments -> text -> text.contains(arguments.get(0))) // format: contains('x')
 * }</pre>
 *
 * <p>A format wins over a built-in one of the same name. It is immutable; its test is called from many threads at
 * once, with values that nobody has vetted, and should be quick and throw nothing.
 */
public final class Format {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d{1,2})}");

    private final String name;
    private final int argumentCount;
    private final Function<List<String>, @Nullable Predicate<String>> textTest;
    private final Function<List<String>, @Nullable Predicate<BigDecimal>> numberTest;
    private final @Nullable String description;

    private Format(
            String name,
            int argumentCount,
            Function<List<String>, @Nullable Predicate<String>> textTest,
            Function<List<String>, @Nullable Predicate<BigDecimal>> numberTest,
            @Nullable String description) {
        if (name.isBlank() || name.contains("(")) {
            throw new IllegalArgumentException("A format's name must not be blank or contain '(': " + name);
        }
        if (argumentCount < 0) {
            throw new IllegalArgumentException("The argument count of format " + name + " must not be negative");
        }
        this.name = name;
        this.argumentCount = argumentCount;
        this.textTest = textTest;
        this.numberTest = numberTest;
        this.description = description;
    }

    /**
     * Returns a format for strings.
     *
     * @throws IllegalArgumentException if the name is blank or contains {@code (}
     */
    public static Format ofText(String name, Predicate<String> test) {
        requireNonNull(test, "test");
        return ofText(name, 0, arguments -> test);
    }

    /**
     * Returns a format for strings that is written with arguments, as in {@code ends-with('@example.org')}.
     *
     * @param factory makes the test from the arguments, which come without their quotes. It throws {@link
     *     IllegalArgumentException} to refuse them, which makes the document invalid.
     * @throws IllegalArgumentException if the name is blank or contains {@code (}, or the count is negative
     */
    public static Format ofText(String name, int argumentCount, Function<List<String>, Predicate<String>> factory) {
        requireNonNull(factory, "factory");
        return new Format(
                name,
                argumentCount,
                arguments -> requireNonNull(factory.apply(arguments), name),
                arguments -> null,
                null);
    }

    /** As {@link #ofText(String, Predicate)}, for numbers. They are exact, and may be as large as {@code 1e999999}. */
    public static Format ofNumber(String name, Predicate<BigDecimal> test) {
        requireNonNull(test, "test");
        return ofNumber(name, 0, arguments -> test);
    }

    /** As {@link #ofText(String, int, Function)}, for numbers, as in {@code between(10, 20)}. */
    public static Format ofNumber(
            String name, int argumentCount, Function<List<String>, Predicate<BigDecimal>> factory) {
        requireNonNull(factory, "factory");
        return new Format(
                name,
                argumentCount,
                arguments -> null,
                arguments -> requireNonNull(factory.apply(arguments), name),
                null);
    }

    /**
     * Returns a copy whose violations say "must be" and then the description, in which <code>{0}</code>, <code>{1}
     * </code> and so on stand for the arguments. The default is "in the format" and the name.
     */
    public Format describedAs(String description) {
        return new Format(name, argumentCount, textTest, numberTest, requireNonNull(description, "description"));
    }

    /** Returns the name, without arguments. */
    public String name() {
        return name;
    }

    /**
     * Returns what one use of this format demands.
     *
     * @throws IllegalArgumentException if the format does not take these arguments
     */
    public Applied withArguments(List<String> arguments) {
        if (arguments.size() != argumentCount) {
            throw new IllegalArgumentException("it takes " + argumentCount
                    + (argumentCount == 1 ? " argument" : " arguments") + ", not " + arguments.size());
        }
        return new Applied(textTest.apply(arguments), numberTest.apply(arguments), describe(arguments));
    }

    private String describe(List<String> arguments) {
        if (description == null) {
            return "in the format " + name + (arguments.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")");
        }
        return PLACEHOLDER.matcher(description).replaceAll(placeholder -> {
            int index = Integer.parseInt(placeholder.group(1));
            return Matcher.quoteReplacement(index < arguments.size() ? arguments.get(index) : placeholder.group());
        });
    }

    /**
     * A format with its arguments filled in.
     *
     * @param text the test for strings, or null if they all pass
     * @param number the test for numbers, or null if they all pass
     * @param description what follows "must be" in a violation
     */
    public record Applied(
            @Nullable Predicate<String> text, @Nullable Predicate<BigDecimal> number, String description) {}
}
