package io.openapivalidation.internal.evidence;

/** Tells the names that are data from those that a programmer chose. */
public final class DataNames {
    /** What stands for such a name. */
    public static final String MASK = "*";

    public static final int MIN_DIGITS = 4;

    private static final int MAX_LENGTH = 40;

    private DataNames() {}

    /** Returns whether the name may be an address, an id or a token, and so must not be kept. */
    public static boolean mayBeData(String name) {
        return name.length() > MAX_LENGTH || isAddressOrId(name);
    }

    public static boolean isAddressOrId(String name) {
        int digits = 0;
        for (int i = 0; i < name.length(); i++) {
            digits += name.charAt(i) >= '0' && name.charAt(i) <= '9' ? 1 : 0;
        }
        return digits >= MIN_DIGITS || name.indexOf('@') >= 0;
    }
}
