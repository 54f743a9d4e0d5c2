package io.openapivalidation.internal.parameter;

import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.text.Pointers;
import io.openapivalidation.report.ErrorCode;
import org.jspecify.annotations.Nullable;

/** Where a parameter travels, and how its violations are named. */
public enum Location {
    PATH(ErrorCode.INVALID_PATH_PARAM, "/request/path", "Path parameter"),
    QUERY(ErrorCode.INVALID_QUERY_PARAM, "/request/query", "Query parameter"),
    HEADER(ErrorCode.INVALID_HEADER_PARAM, "/request/header", "Header"),
    COOKIE(ErrorCode.INVALID_COOKIE_PARAM, "/request/cookie", "Cookie"),
    RESPONSE_HEADER(ErrorCode.INVALID_RSP, "/response/header", "Response header");

    private final ErrorCode code;
    private final String pointer;
    private final String noun;

    Location(ErrorCode code, String pointer, String noun) {
        this.code = code;
        this.pointer = pointer;
        this.noun = noun;
    }

    /** Returns the location that a value of {@code in} names; null for any other. */
    public static @Nullable Location named(String in) {
        return switch (in) {
            case "path" -> PATH;
            case "query" -> QUERY;
            case "header" -> HEADER;
            case "cookie" -> COOKIE;
            default -> null;
        };
    }

    public Subject subject(String name) {
        return Subject.parameter(code, pointer, noun, name);
    }

    Subject whole(String title) {
        return Subject.body(code, pointer, title).fromText(true);
    }

    public String pointerTo(String name) {
        return Pointers.child(pointer, name);
    }
}
