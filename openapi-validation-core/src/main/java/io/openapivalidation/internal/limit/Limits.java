package io.openapivalidation.internal.limit;

/** What one message may cost. The parameter limit also bounds a form's fields and a multipart body's parts. */
public record Limits(
        int maxRequestBodySize,
        int maxResponseBodySize,
        int maxDepth,
        int maxNumberDigits,
        int maxParameters,
        int maxViolations) {

    public static final Limits DEFAULTS = new Limits(10 * 1024 * 1024, 10 * 1024 * 1024, 200, 1000, 10_000, 100);

    public LimitExceededException tooDeep() {
        return new LimitExceededException("must be nested at most " + maxDepth + " levels deep");
    }

    public LimitExceededException tooManyDigits() {
        return new LimitExceededException(
                "must hold no number of more than " + maxNumberDigits + " digits, when written without an exponent");
    }

    public LimitExceededException tooMany(String things) {
        return new LimitExceededException("must have at most " + maxParameters + " " + things);
    }
}
