package io.openapivalidation.internal.security;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.http.Request;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.parameter.Location;
import io.openapivalidation.internal.parameter.Pairs;
import io.openapivalidation.internal.text.Percent;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import io.openapivalidation.internal.tree.Uris;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One Security Scheme Object: where its credential travels.
 *
 * @param location null for {@code mutualTLS}, whose credential is not in the message
 * @param field the name of the header, query parameter or cookie
 * @param authScheme the word that {@code Authorization} starts with; empty for an API key
 */
record Scheme(String name, @Nullable Location location, String field, String authScheme) {
    private static final String AUTHORIZATION = "Authorization";

    /** Reads the scheme that a key of a Security Requirement Object names. */
    static Scheme named(Node key, DocumentContext document) {
        Node schemes = document.version() == SpecVersion.V2_0
                ? document.root().get("securityDefinitions")
                : document.root().at("/components/securitySchemes");
        Node found = schemes.get(key.name());
        if (!found.exists()
                && document.version().isAtLeast(SpecVersion.V3_2)
                && key.name().matches(".*[#/].*")) {
            DocumentFiles files = document.schemas().files();
            found = files.file(Uris.resolve(DocumentFiles.baseOf(key.file()), key.name()), key)
                    .root()
                    .at(Uris.fragment(key.name()));
        }
        if (!found.exists()) {
            throw key.broken("The security scheme \"" + SafeText.name(key.name()) + "\" is not defined: add it under "
                    + schemes.pointer() + ", or correct its name.");
        }
        return of(key.name(), document.schemas().files().follow(found));
    }

    private static Scheme of(String name, Node node) {
        return switch (node.text("type", "")) {
            case "apiKey" -> apiKey(name, node);
            case "http" -> http(name, node);
            case "basic" -> new Scheme(name, Location.HEADER, AUTHORIZATION, "Basic");
            case "oauth2", "openIdConnect" -> new Scheme(name, Location.HEADER, AUTHORIZATION, "Bearer");
            case "mutualTLS" -> new Scheme(name, null, "", "");
            default ->
                throw node.broken("A security scheme's type must be apiKey, http, oauth2, openIdConnect or mutualTLS.");
        };
    }

    private static Scheme apiKey(String name, Node node) {
        Location location = Location.named(node.text("in", ""));
        if (location == null
                || location == Location.PATH
                || node.text("name", "").isEmpty()) {
            throw node.broken("An API key needs a name, and \"in\" must be header, query or cookie.");
        }
        return new Scheme(name, location, node.text("name", ""), "");
    }

    private static Scheme http(String name, Node node) {
        String word = node.text("scheme", "");
        if (!word.matches("[\\w!#$%&'*+.^`|~-]+")) {
            throw node.broken("An http security scheme needs a one-word \"scheme\", such as bearer or basic.");
        }
        return new Scheme(
                name,
                Location.HEADER,
                AUTHORIZATION,
                word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
    }

    /** Returns each credential of this scheme that the request carries. */
    List<String> credentials(Request request, Limits limits) {
        if (location == null) {
            return List.of("");
        }
        List<String> credentials = new ArrayList<>(1);
        for (String value : values(request, location, limits)) {
            String credential = authScheme.isEmpty() ? value.strip() : afterAuthScheme(value.strip());
            if (!credential.isEmpty()) {
                credentials.add(credential);
            }
        }
        return credentials;
    }

    private List<String> values(Request request, Location in, Limits limits) {
        try {
            return switch (in) {
                case QUERY ->
                    Pairs.ofQuery(request.query(), limits).values(field).stream()
                            .map(raw -> Objects.requireNonNullElse(Percent.decodeForm(raw, UTF_8), ""))
                            .toList();
                case COOKIE -> Pairs.ofCookies(request.headers(), limits).values(field);
                default -> request.headers().all(field);
            };
        } catch (LimitExceededException e) {
            return List.of();
        }
    }

    private String afterAuthScheme(String header) {
        boolean matches = header.regionMatches(true, 0, authScheme, 0, authScheme.length())
                && header.startsWith(" ", authScheme.length());
        return matches ? header.substring(authScheme.length()).strip() : "";
    }

    String pointer() {
        return location == null ? "/request" : location.pointerTo(field);
    }

    String describe() {
        if (location == null) {
            return "a client certificate";
        }
        if (!authScheme.isEmpty()) {
            return "a " + authScheme + " credential in the Authorization header";
        }
        return "an API key in the " + field
                + switch (location) {
                    case QUERY -> " query parameter";
                    case COOKIE -> " cookie";
                    default -> " header";
                };
    }

    /** Returns the challenge for {@code WWW-Authenticate}; empty if the scheme has none. */
    String challenge() {
        return authScheme.equalsIgnoreCase("Basic") ? "Basic realm=\"api\"" : authScheme;
    }
}
