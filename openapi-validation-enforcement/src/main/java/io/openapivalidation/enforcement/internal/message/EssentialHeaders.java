package io.openapivalidation.enforcement.internal.message;

import io.openapivalidation.http.Headers;
import io.openapivalidation.http.Response;
import java.util.Locale;
import java.util.Set;

/** The response headers that HTTP, CORS and browser security need, whether or not a document declares them. */
public final class EssentialHeaders {
    private static final Set<String> NAMES = Set.of("""
            accept accept-patch accept-ranges age allow alt-svc cache-control connection date etag expires keep-alive
            last-modified location pragma preference-applied proxy-authenticate retry-after set-cookie trailer
            transfer-encoding upgrade www-authenticate clear-site-data permissions-policy referrer-policy
            strict-transport-security timing-allow-origin x-content-type-options x-frame-options
            x-permitted-cross-domain-policies x-xss-protection""".split("\\s+", -1));

    private EssentialHeaders() {}

    /**
     * Returns the headers that a reply starts with when it takes the place of the application's: those that earlier filters
     * had set, and the CORS headers that let a browser read it. A filter that has announced a content coding will still apply it.
     */
    public static Headers ofReplacement(Headers beforeApplication, Headers current) {
        Response.Builder kept = Response.builder(500);
        beforeApplication.forEach((name, value) -> {
            boolean superseded = isCors(name) && !current.all(name).isEmpty();
            if (!superseded && (!describesContent(name) || name.equalsIgnoreCase("Content-Encoding"))) {
                kept.header(name, value);
            }
        });
        current.forEach((name, value) -> {
            if (isCors(name)) {
                kept.header(name, value);
            }
        });
        return kept.build().headers();
    }

    private static boolean isCors(String name) {
        return startsWith(name, "access-control-") || name.equalsIgnoreCase("Vary");
    }

    /** Returns whether the header is about one body, and so wrong for another. */
    private static boolean describesContent(String name) {
        return startsWith(name, "content-") && !startsWith(name, "content-security-policy");
    }

    /** Returns the response with its declared and essential headers; the same instance if it has no others. */
    public static Response keepOnly(Response response, Set<String> declared) {
        Response.Builder kept = Response.builder(response.status()).body(response.body());
        response.headers().forEach((name, value) -> {
            if (declared.contains(name) || isEssential(name)) {
                kept.header(name, value);
            }
        });
        Response stripped = kept.build();
        return stripped.headers().equals(response.headers()) ? response : stripped;
    }

    private static boolean isEssential(String name) {
        return NAMES.contains(name.toLowerCase(Locale.ROOT))
                || isCors(name)
                || startsWith(name, "content-")
                || startsWith(name, "cross-origin-");
    }

    private static boolean startsWith(String name, String prefix) {
        return name.regionMatches(true, 0, prefix, 0, prefix.length());
    }
}
