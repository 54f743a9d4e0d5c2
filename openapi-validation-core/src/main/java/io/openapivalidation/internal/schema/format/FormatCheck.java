package io.openapivalidation.internal.schema.format;

import java.math.BigDecimal;

/** What one {@code format} keyword demands. It accepts every value of a kind that it does not check. Thread-safe. */
public interface FormatCheck {

    boolean checksText();

    boolean checksNumbers();

    boolean accepts(String text);

    boolean accepts(BigDecimal number);

    boolean accepts(long number);

    /** Completes the sentence "x must be ...", with no full stop. */
    String expectation();
}
