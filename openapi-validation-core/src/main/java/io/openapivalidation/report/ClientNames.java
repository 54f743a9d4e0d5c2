package io.openapivalidation.report;

import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Takes the names that look like data out of a violation: clients choose the keys of a map, and any undeclared name. */
final class ClientNames {
    private static final int MIN_DATA_DIGITS = 4;
    private static final String BRANCH = "; for ";

    /** A name that looks like data: an address, an id or a token. */
    private static final Pattern DATA =
            Pattern.compile("(?s).{41,}|.*@.*|(?:[^0-9]*+[0-9]){" + MIN_DATA_DIGITS + "}.*");

    private static final Pattern INDEX = Pattern.compile("[0-9]+");

    private ClientNames() {}

    /** Keeps small indexes, and what the message says about a branch unless that has such a name. */
    static Violation masked(Violation violation) {
        String message = violation.causes().stream().anyMatch(ClientNames::hasData)
                ? withoutBranch(violation.message())
                : violation.message();
        return without(violation, message, step -> DATA.matcher(step).matches());
    }

    /** Takes every index out too, so that violations of one kind become equal. */
    static Violation folded(Violation violation) {
        return without(
                violation,
                withoutBranch(violation.message()).replaceAll("\\[[0-9]+]", "[*]"),
                step -> INDEX.matcher(step).matches() || DATA.matcher(step).matches());
    }

    private static boolean hasData(Violation cause) {
        return !masked(cause).location().equals(cause.location())
                || cause.causes().stream().anyMatch(ClientNames::hasData);
    }

    /** The names of a branch are not in the location, and so cannot be replaced. */
    private static String withoutBranch(String message) {
        int start = message.indexOf(BRANCH);
        return start < 0 ? message : message.substring(0, start) + ".";
    }

    private static Violation without(Violation violation, String text, Predicate<String> unwanted) {
        String message = text;
        StringJoiner location = new StringJoiner("/");
        for (String step : violation.location().split("/", -1)) {
            boolean hide = unwanted.test(step) && !isNamedByTheDocument(step, violation);
            location.add(hide ? "*" : step);
            message = hide
                    ? withoutName(message, step.replace("~1", "/").replace("~0", "~"), violation.keyword())
                    : message;
        }
        return new Violation(violation.code(), location.toString(), violation.keyword(), message, violation.specRef());
    }

    private static boolean isNamedByTheDocument(String step, Violation violation) {
        return violation.specRef().contains("/properties/" + step + "/")
                || (violation.keyword().equals("required")
                        && violation.location().endsWith("/" + step));
    }

    /** A message shows a name escaped and shortened, so one that is not there as it is takes the whole message with it. */
    private static String withoutName(String message, String name, String keyword) {
        boolean index = INDEX.matcher(name).matches();
        if (index && name.length() < MIN_DATA_DIGITS) {
            return message;
        }
        if (message.contains(name)) {
            return message.replace(name, "*");
        }
        return index ? message : "A value breaks the rule for " + keyword + ".";
    }
}
