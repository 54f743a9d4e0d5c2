package io.openapivalidation.internal.evidence;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Takes the names that look like data out of a fault: clients choose the keys of a map, and any undeclared name. */
public final class ClientNames {
    private static final String BRANCH = "; for ";
    private static final Pattern INDEX_IN_MESSAGE = Pattern.compile("\\[[0-9]+]");

    private final Observation fault;
    private final Predicate<String> unwanted;

    private ClientNames(Observation fault, Predicate<String> unwanted) {
        this.fault = fault;
        this.unwanted = unwanted;
    }

    /** Keeps small indexes. */
    public static ClientNames masking(Observation fault) {
        return new ClientNames(fault, DataNames::mayBeData);
    }

    /** Takes every index out too, so that faults of one kind become equal. */
    public static ClientNames folding(Observation fault) {
        return new ClientNames(fault, step -> isIndex(step) || DataNames.mayBeData(step));
    }

    public static String withoutIndexes(String message) {
        return INDEX_IN_MESSAGE.matcher(message).replaceAll("[*]");
    }

    /** The names of a branch are not in the location, and so cannot be replaced. */
    public static String withoutBranch(String message) {
        int start = message.indexOf(BRANCH);
        return start < 0 ? message : message.substring(0, start) + ".";
    }

    public String location() {
        String whole = fault.location();
        StringBuilder location = null;
        int copied = 0;
        for (int start = 0, end; start <= whole.length(); start = end + 1) {
            int slash = whole.indexOf('/', start);
            end = slash < 0 ? whole.length() : slash;
            if (hides(whole.substring(start, end))) {
                location = location == null ? new StringBuilder(whole.length()) : location;
                location.append(whole, copied, start).append(DataNames.MASK);
                copied = end;
            }
        }
        return location == null
                ? whole
                : location.append(whole, copied, whole.length()).toString();
    }

    /** Takes the fault's message, or a part of it. */
    public String message(String text) {
        String message = text;
        for (String step : fault.location().split("/", -1)) {
            message = hides(step) ? withoutName(message, step.replace("~1", "/").replace("~0", "~")) : message;
        }
        return message;
    }

    private boolean hides(String step) {
        return unwanted.test(step) && !isNamedByTheDocument(step);
    }

    private boolean isNamedByTheDocument(String step) {
        return fault.specRef().contains("/properties/" + step + "/")
                || (fault.keyword().equals("required") && fault.location().endsWith("/" + step));
    }

    /** A message shows a name escaped and shortened, so one that is not there as it is takes the whole message with it. */
    private String withoutName(String message, String name) {
        if (isIndex(name) && name.length() < DataNames.MIN_DIGITS) {
            return message;
        }
        if (message.contains(name)) {
            return message.replace(name, DataNames.MASK);
        }
        return isIndex(name) ? message : "A value breaks the rule for " + fault.keyword() + ".";
    }

    private static boolean isIndex(String step) {
        for (int i = 0; i < step.length(); i++) {
            if (step.charAt(i) < '0' || step.charAt(i) > '9') {
                return false;
            }
        }
        return !step.isEmpty();
    }
}
