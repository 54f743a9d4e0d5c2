package io.openapivalidation.internal.text;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/** Input that cannot be read at all. It becomes a violation, and never reaches a user. */
public final class MalformedException extends RuntimeException {
    private final transient List<Object> path;

    /** Takes the end of a sentence whose subject is the input, such as "must be valid JSON". */
    public MalformedException(String demand) {
        this(List.of(), demand);
    }

    /** Returns the fault of bytes that are no text in their charset. */
    public static MalformedException ofText(Charset charset) {
        return new MalformedException("must be valid " + charset + " text, or name its charset in Content-Type");
    }

    /** Takes also the names and indexes that lead to the fault. */
    public MalformedException(List<Object> path, String demand) {
        super(demand, null, false, false);
        this.path = List.copyOf(path);
    }

    public String demand() {
        return String.valueOf(getMessage());
    }

    public List<Object> path() {
        return path;
    }

    /** Returns this fault as seen from the container of the value that has it. */
    public MalformedException under(Object step) {
        List<Object> longer = new ArrayList<>(path);
        longer.add(0, step);
        return new MalformedException(longer, demand());
    }
}
