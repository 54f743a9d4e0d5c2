package io.openapivalidation.servlet.internal.request;

import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Part;
import io.openapivalidation.report.UncheckedReason;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Multipart bodies, which the container parses and keeps. */
public final class Uploads {
    // Containers have no exception types in common for these, so their words are all there is to go by.
    private static final Pattern NOT_CONFIGURED = Pattern.compile("(?i)multi-?part.?config");
    private static final Pattern TOO_LARGE = Pattern.compile("(?i)exceed|too (large|big|many)|limit");

    private static final Pattern NOT_STORED = Pattern.compile(
            "(?i)upload location|not a directory|regular file|no space left|disk quota|read-only file|permission denied");

    private Uploads() {}

    public static boolean isMultipart(@Nullable String contentType) {
        return startsWith(contentType, "multipart/");
    }

    /**
     * Returns the container's parts; null if it does not parse this body, whose stream is then untouched.
     *
     * @throws UploadNotStoredException if the fault is the server's
     */
    static @Nullable SentBody read(HttpServletRequest request) {
        try {
            return of(request.getParts(), request);
        } catch (IOException | ServletException | RuntimeException e) {
            Optional<Throwable> ofStorage =
                    causes(e).filter(Uploads::isAboutStorage).findFirst();
            if (ofStorage.isPresent()) {
                throw new UploadNotStoredException(ofStorage.get());
            }
            boolean declined = says(e, NOT_CONFIGURED) || !startsWith(request.getContentType(), "multipart/form-data");
            return declined && !says(e, TOO_LARGE) ? null : failed(e);
        }
    }

    static SentBody of(Collection<jakarta.servlet.http.Part> parts, HttpServletRequest request) {
        if (parts.isEmpty() && request.getContentLengthLong() <= 0) {
            return SentBody.NONE;
        }
        return new SentBody(new Body.Parts(parts.stream().map(Uploads::convert).toList()), null, null);
    }

    static SentBody failed(Exception failure) {
        return says(failure, TOO_LARGE)
                ? new SentBody(new Body.Omitted(), UncheckedReason.OVER_LIMIT, SentBody.Flaw.UPLOAD_TOO_LARGE)
                : new SentBody(new Body.Omitted(), UncheckedReason.BODY_UNAVAILABLE, SentBody.Flaw.MALFORMED_UPLOAD);
    }

    public static Part convert(jakarta.servlet.http.Part part) {
        Map<String, String> headers = new HashMap<>();
        part.getHeaderNames().forEach(name -> headers.put(name, part.getHeader(name)));
        return new Part(
                Objects.requireNonNullElse(part.getName(), ""),
                part.getSubmittedFileName(),
                headers,
                part.getSize(),
                part::getInputStream);
    }

    private static boolean isAboutStorage(Throwable cause) {
        return cause instanceof FileSystemException
                || cause instanceof FileNotFoundException
                || NOT_STORED.matcher(cause.toString()).find();
    }

    private static boolean says(Throwable failure, Pattern words) {
        return causes(failure).anyMatch(cause -> words.matcher(cause.toString()).find());
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(10);
    }

    private static boolean startsWith(@Nullable String text, String prefix) {
        return text != null && text.regionMatches(true, 0, prefix, 0, prefix.length());
    }
}
