package io.openapivalidation.internal.tree;

import io.openapivalidation.internal.text.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Resolves references by RFC 3986, on text. {@code java.net.URI} refuses the braces and spaces that real references
 * hold, and cannot resolve against {@code jar:} or {@code urn:}.
 */
public final class Uris {
    private static final Pattern PARTS = Pattern.compile("(?s)([A-Za-z][A-Za-z0-9+.-]*:)?(//[^/?]*)?([^?]*)(\\?.*)?");

    private record Parts(String scheme, String authority, String path, String query) {
        static Parts of(String uri) {
            Matcher parts = PARTS.matcher(withoutFragment(uri));
            if (!parts.matches()) {
                throw new AssertionError("Every part of the pattern is optional");
            }
            return new Parts(group(parts, 1), group(parts, 2), group(parts, 3), group(parts, 4));
        }

        private static String group(Matcher matcher, int index) {
            return Objects.toString(matcher.group(index), "");
        }
    }

    private Uris() {}

    /** Returns the absolute URI that {@code reference} names, without its fragment. */
    public static String resolve(String base, String reference) {
        if (reference.isEmpty() || reference.charAt(0) == '#') {
            return base;
        }
        Parts from = Parts.of(base);
        Parts to = Parts.of(reference);
        if (!to.scheme().isEmpty() || !to.authority().isEmpty()) {
            String scheme = to.scheme().isEmpty() ? from.scheme() : to.scheme();
            return scheme + to.authority() + withoutDots(to.path()) + to.query();
        }
        String path = to.path().isEmpty() ? from.path() : to.path();
        if (!to.path().isEmpty() && !path.startsWith("/")) {
            boolean bareHost = from.path().isEmpty() && !from.authority().isEmpty();
            path = (bareHost ? "/" : from.path().substring(0, from.path().lastIndexOf('/') + 1)) + path;
        }
        return from.scheme() + from.authority() + withoutDots(path) + to.query();
    }

    public static String withoutFragment(String uri) {
        int hash = uri.indexOf('#');
        return hash < 0 ? uri : uri.substring(0, hash);
    }

    /** Returns the decoded fragment; empty if there is none. */
    public static String fragment(String uri) {
        int hash = uri.indexOf('#');
        return hash < 0 ? "" : decodeLeniently(uri.substring(hash + 1));
    }

    static String decodeLeniently(String text) {
        return Objects.requireNonNullElse(Percent.decode(text), text);
    }

    private static String withoutDots(String path) {
        List<String> kept = new ArrayList<>();
        for (String segment : path.split("/", -1)) {
            if (segment.equals("..") && kept.size() > 1) {
                kept.remove(kept.size() - 1);
            } else if (!segment.equals(".") && !segment.equals("..")) {
                kept.add(segment);
            }
        }
        return String.join("/", kept) + (path.endsWith("/.") || path.endsWith("/..") ? "/" : "");
    }
}
