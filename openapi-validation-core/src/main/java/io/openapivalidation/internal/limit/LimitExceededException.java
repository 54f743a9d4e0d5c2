package io.openapivalidation.internal.limit;

/** Ends a check that would cost more than a limit allows. It becomes a violation, and never reaches a user. */
public final class LimitExceededException extends RuntimeException {

    /** Takes the end of a sentence whose subject is the value, such as "must be nested at most 200 levels deep". */
    public LimitExceededException(String demand) {
        super(demand, null, false, false);
    }

    public String demand() {
        return String.valueOf(getMessage());
    }
}
