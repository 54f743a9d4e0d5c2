package io.openapivalidation.webflux.internal.framework;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the application has set for its own uploads, which holds for those that wait for their check too.
 *
 * @param directory where they are stored; null for the system's temporary one
 * @param maxPartSize the most bytes in one part
 */
public record UploadSettings(@Nullable Path directory, long maxPartSize) {
    public static final UploadSettings DEFAULT = new UploadSettings(null, Long.MAX_VALUE);
}
