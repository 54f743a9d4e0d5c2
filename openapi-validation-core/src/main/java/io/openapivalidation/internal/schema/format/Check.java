package io.openapivalidation.internal.schema.format;

import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.spi.Format;
import java.math.BigDecimal;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A format check made of predicates. The one for longs spares the hot formats a {@link BigDecimal}. */
record Check(
        @Nullable Predicate<String> textTest,
        @Nullable Predicate<BigDecimal> numberTest,
        LongPredicate longTest,
        String expectation)
        implements FormatCheck {

    static final Check SILENT = new Check(null, null, number -> true, "any value");

    static Check ofText(Predicate<String> test, String expectation) {
        return new Check(test, null, number -> true, expectation);
    }

    static Check of(Format.Applied rule) {
        Predicate<BigDecimal> test = rule.number();
        return new Check(
                rule.text(),
                test,
                number -> test == null || test.test(BigDecimal.valueOf(number)),
                SafeText.of(rule.description(), 200));
    }

    @Override
    public boolean checksText() {
        return textTest != null;
    }

    @Override
    public boolean checksNumbers() {
        return numberTest != null;
    }

    @Override
    public boolean accepts(String text) {
        return textTest == null || textTest.test(text);
    }

    @Override
    public boolean accepts(BigDecimal number) {
        return numberTest == null || numberTest.test(number);
    }

    @Override
    public boolean accepts(long number) {
        return longTest.test(number);
    }
}
