package io.openapivalidation.enforcement.internal.path;

import io.openapivalidation.internal.text.Percent;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A request's path, with and without the context path. All spellings are still percent-encoded. */
public final class RequestPath {
    private static final Pattern ENCODED_SEPARATOR = Pattern.compile("(?i)%2f|%5c|\\\\");

    private final String whole;
    private final String inContext;
    private final String contextPath;
    private final String deployedContextPath;

    /**
     * @param contextPath the start of the path that the application takes for its context path
     * @param deployedContextPath the one that it is configured with, which a proxy's prefix may have replaced
     */
    public RequestPath(String whole, String contextPath, String deployedContextPath) {
        this.whole = whole;
        this.inContext = withoutContext(whole, contextPath);
        this.contextPath = contextPath;
        this.deployedContextPath = deployedContextPath;
    }

    /** Counts segments, since the client may have spelled the context path in its own way. */
    private static String withoutContext(String whole, String contextPath) {
        int start = 0;
        for (int i = 0; i < contextPath.length() && start >= 0; i++) {
            if (contextPath.charAt(i) == '/') {
                start = whole.indexOf('/', start + 1);
            }
        }
        return start < 0 || whole.isEmpty() ? "/" : whole.substring(start);
    }

    public String whole() {
        return whole;
    }

    public String contextPath() {
        return contextPath;
    }

    public String inContext() {
        return inContext;
    }

    /** Returns the path without and with the context path that the application is deployed under. */
    public List<String> deployedSpellings() {
        return deployedContextPath.isEmpty() ? List.of(inContext) : List.of(inContext, deployedContextPath + inContext);
    }

    /** Returns what a document may call this path. A proxy's prefix may have replaced the context path. */
    public List<String> spellings() {
        if (contextPath.equals(deployedContextPath)) {
            return deployedSpellings();
        }
        return Stream.concat(deployedSpellings().stream(), Stream.of(whole))
                .distinct()
                .toList();
    }

    /** Returns the path that a container maps to a servlet: no empty or dot segments. It is this one if it has none. */
    public RequestPath normalized() {
        boolean plain =
                !whole.contains("//") && !whole.contains("/.") && !whole.contains("/%2") && !whole.contains("/;");
        String normal = plain ? whole : normalize(whole);
        return normal.equals(whole) ? this : respelled(normal);
    }

    public boolean hasEncodedSeparator() {
        return ENCODED_SEPARATOR.matcher(whole).find();
    }

    /** Returns the further paths that a lenient container or servlet may take this one for. */
    public List<RequestPath> lookalikes() {
        String normal = normalize(ENCODED_SEPARATOR.matcher(whole).replaceAll("/"));
        String otherEnding =
                normal.length() > 1 && normal.endsWith("/") ? normal.substring(0, normal.length() - 1) : normal + "/";
        return List.of(normalized(), respelled(normal), respelled(otherEnding));
    }

    private RequestPath respelled(String path) {
        return new RequestPath(path, contextPath.isEmpty() ? "" : normalize(contextPath), deployedContextPath);
    }

    private static String normalize(String path) {
        Deque<String> kept = new ArrayDeque<>();
        boolean endsInSlash = false;
        for (String segment : path.split("/", -1)) {
            String text = textOf(segment);
            endsInSlash = text.isEmpty() || text.equals(".") || text.equals("..");
            if (text.equals("..")) {
                kept.pollLast();
            } else if (!endsInSlash) {
                kept.addLast(segment);
            }
        }
        return "/" + String.join("/", kept) + (endsInSlash && !kept.isEmpty() ? "/" : "");
    }

    /** Returns the segments as routers compare them: each cut at its semicolon, then decoded once. */
    public static List<String> segments(String path) {
        return Arrays.stream(path.split("/", -1))
                .skip(1)
                .map(RequestPath::textOf)
                .toList();
    }

    private static String textOf(String segment) {
        int semicolon = segment.indexOf(';');
        String cut = semicolon < 0 ? segment : segment.substring(0, semicolon);
        return Objects.requireNonNullElse(Percent.decode(cut), cut);
    }
}
