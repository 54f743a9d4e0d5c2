package io.openapivalidation.internal.routing;

import io.openapivalidation.internal.tree.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The paths of a list of Server Objects. The scheme and the host play no part in routing. */
public final class BasePaths {
    private static final int MAX_PER_SERVER = 256;
    private static final Pattern ORIGIN =
            Pattern.compile("^([^/]*//[^/]*|(?!v\\d)[^/.]+\\.[^/]*[A-Za-z}][^/]*|[^/]*:[\\d{][^/]*|localhost(?=/|$))");

    private BasePaths() {}

    public static List<String> of(List<Node> servers) {
        return servers.stream()
                .flatMap(server -> urls(server).stream())
                .map(BasePaths::pathOf)
                .distinct()
                .toList();
    }

    /** Returns a path with a leading slash and no trailing one; the root is empty. */
    public static String normalize(String path) {
        String trimmed = path.replaceAll("^(\\.{0,2}/|\\.$)+|/+$", "");
        return trimmed.isEmpty() ? "" : "/" + trimmed;
    }

    private static String pathOf(String url) {
        return normalize(ORIGIN.matcher(url).replaceFirst(""));
    }

    private static List<String> urls(Node server) {
        String url = server.text("url", "/");
        List<String> urls = List.of(url);
        for (Node variable : server.get("variables").members()) {
            String placeholder = "{" + variable.name() + "}";
            List<String> values = values(variable, placeholder, url);
            Map<String, String> byPath = new LinkedHashMap<>();
            for (String known : urls) {
                values.stream()
                        .map(value -> known.replace(placeholder, value))
                        .forEach(next -> byPath.putIfAbsent(pathOf(next), next));
            }
            if (byPath.size() > MAX_PER_SERVER) {
                throw server.broken(
                        "This server has more than " + MAX_PER_SERVER + " paths: drop an enum, or set the base path.");
            }
            urls = List.copyOf(byPath.values());
        }
        // An undeclared variable at the start, such as {baseUrl}, stands for the origin.
        return urls.stream()
                .map(full -> full.replaceFirst("^\\{+[^/]*}(?=/[^/]|/?$)", ""))
                .toList();
    }

    private static List<String> values(Node variable, String placeholder, String url) {
        List<String> listed = variable.get("enum").elements().stream()
                .map(value -> value.json().asText())
                .toList();
        if (!listed.isEmpty()) {
            return listed;
        }
        String fallback = variable.text("default", placeholder);
        if (url.startsWith(placeholder)) {
            return List.of(fallback.contains("/") || url.startsWith(placeholder + ":") ? fallback : placeholder);
        }
        if (fallback.startsWith("/") && !url.contains("/" + placeholder)) {
            return List.of(fallback);
        }
        // Left in place, a variable matches any one segment, which a default of several or none is not.
        return fallback.isEmpty() || fallback.contains("/") ? List.of(fallback, placeholder) : List.of(placeholder);
    }
}
