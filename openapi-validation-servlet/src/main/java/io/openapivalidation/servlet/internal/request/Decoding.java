package io.openapivalidation.servlet.internal.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.openapivalidation.internal.text.MediaType;
import jakarta.servlet.http.HttpServletRequest;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a request's bytes into text as its container would. The servlet specification leaves two things open. */
final class Decoding {
    private Decoding() {}

    /** Tomcat's reader throws at malformed bytes, where others put in a replacement character. */
    static BufferedReader reader(InputStream stream, HttpServletRequest request) throws IOException {
        String encoding = Objects.requireNonNullElse(request.getCharacterEncoding(), ISO_8859_1.name());
        Charset charset;
        try {
            charset = Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new UnsupportedEncodingException(encoding);
        }
        return new BufferedReader(
                ServletContainer.of(request) == ServletContainer.TOMCAT
                        ? new InputStreamReader(stream, charset.newDecoder())
                        : new InputStreamReader(stream, charset));
    }

    /** An encoding that a filter has forced wins over the one that the client names, except on Jetty. */
    static @Nullable String ofForm(HttpServletRequest request) {
        MediaType type = ServletContainer.of(request) == ServletContainer.JETTY
                ? MediaType.parse(String.valueOf(request.getHeader("Content-Type")))
                : null;
        String named = type == null ? null : type.parameters().get("charset");
        return named != null ? named : request.getCharacterEncoding();
    }
}
