package io.openapivalidation.internal.finding;

import io.openapivalidation.internal.text.Pointers;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.report.ErrorCode;
import io.openapivalidation.report.Violation;
import java.util.ArrayList;
import java.util.List;

/**
 * The part of a message that violations are about: it turns a path into a location and into a name for a sentence.
 *
 * @param location the pointer to the part
 * @param title what a sentence calls the whole part, such as "The body"
 * @param titled whether the title also leads the names of members, as in "Query parameter filter.year"
 * @param fromText whether the value was text on the wire, so that "is a string" would tell the client nothing
 * @param path the names and indexes from the part to the value that is checked
 */
public record Subject(
        ErrorCode code, String location, String title, boolean titled, boolean fromText, List<Object> path) {
    private static final int MAX_STEP_LENGTH = 256;
    private static final int MAX_NAMED_STEPS = 8;
    private static final int MAX_PLAIN_LENGTH = 32;
    private static final int USUAL_LENGTH = 96;

    public static Subject body(ErrorCode code, String location, String title) {
        return new Subject(code, location, title, false, false, List.of());
    }

    public static Subject parameter(ErrorCode code, String parent, String kind, String name) {
        String location = Pointers.child(parent, cut(name));
        return new Subject(code, location, kind + " " + shown(name), true, true, List.of());
    }

    public Subject fromText(boolean text) {
        return new Subject(code, location, title, titled, text, path);
    }

    public Subject at(Object step) {
        return at(List.of(step));
    }

    /** Takes steps that will not change. */
    public Subject at(List<Object> steps) {
        if (path.isEmpty()) {
            return new Subject(code, location, title, titled, fromText, steps);
        }
        List<Object> longer = new ArrayList<>(path.size() + steps.size());
        longer.addAll(path);
        longer.addAll(steps);
        return new Subject(code, location, title, titled, fromText, longer);
    }

    /** Returns a violation whose sentence is this subject's name and then {@code demand}. */
    public Violation violation(String keyword, String demand, String specRef) {
        return violation(keyword, demand, specRef, List.of());
    }

    public Violation violation(String keyword, String demand, String specRef, List<Violation> causes) {
        StringBuilder text = new StringBuilder(USUAL_LENGTH);
        String pointer = appendPointer(text).toString();
        text.setLength(0);
        appendName(text).append(' ').append(demand);
        char last = text.charAt(text.length() - 1);
        String message = (last == '?' || last == '.' ? text : text.append('.')).toString();
        return new Violation(code, pointer, keyword, message, specRef, causes);
    }

    public String pointer() {
        return appendPointer(new StringBuilder()).toString();
    }

    private StringBuilder appendPointer(StringBuilder pointer) {
        pointer.append(location);
        for (int i = 0; i < path.size(); i++) {
            Object step = path.get(i);
            if (step instanceof Integer index) {
                pointer.append('/').append(index.intValue());
            } else if (isPlain(step.toString())) {
                pointer.append('/').append(step.toString());
            } else {
                pointer.append(Pointers.child("", cut(step.toString())));
            }
        }
        return pointer;
    }

    /** Returns the name for the middle of a sentence. */
    public String nameInSentence() {
        String name = appendName(new StringBuilder()).toString();
        return titled || path.isEmpty() ? Character.toLowerCase(name.charAt(0)) + name.substring(1) : name;
    }

    /** Takes an empty builder. */
    private StringBuilder appendName(StringBuilder name) {
        if (titled || path.isEmpty()) {
            name.append(title);
        }
        int first = Math.max(0, path.size() - MAX_NAMED_STEPS);
        if (first > 0) {
            name.append("..");
        } else if (!titled && !path.isEmpty() && path.get(0) instanceof Integer) {
            name.append(title.substring(title.lastIndexOf(' ') + 1));
        }
        for (int i = first; i < path.size(); i++) {
            Object step = path.get(i);
            if (step instanceof Integer index) {
                name.append('[').append(index.intValue()).append(']');
            } else {
                name.append(name.isEmpty() ? "" : ".").append(shown(step.toString()));
            }
        }
        return name;
    }

    private static String shown(String name) {
        return isPlain(name) ? name : name.isBlank() ? "''" : SafeText.name(name);
    }

    /** Returns true for most names, which need no escaping or cutting in a sentence or in a pointer. */
    private static boolean isPlain(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c <= ' ' || c >= '~' || c == '/') {
                return false;
            }
        }
        return !name.isEmpty() && name.length() <= MAX_PLAIN_LENGTH;
    }

    /** A long name above many faults would otherwise make a report far larger than its message. */
    private static String cut(String name) {
        return name.length() > MAX_STEP_LENGTH ? name.substring(0, MAX_STEP_LENGTH) + "..." : name;
    }
}
