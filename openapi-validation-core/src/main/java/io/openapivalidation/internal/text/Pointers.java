package io.openapivalidation.internal.text;

import java.util.Arrays;
import java.util.List;

/** JSON Pointers (RFC 6901) as text. */
public final class Pointers {
    private Pointers() {}

    /** Returns the pointer to a member of what {@code parent} points to. */
    public static String child(String parent, String name) {
        return parent + "/" + name.replace("~", "~0").replace("/", "~1");
    }

    /** Returns the unescaped steps of a pointer; none for the empty one. */
    public static List<String> steps(String pointer) {
        return Arrays.stream(pointer.split("/", -1))
                .skip(1)
                .map(step -> step.replace("~1", "/").replace("~0", "~"))
                .toList();
    }
}
