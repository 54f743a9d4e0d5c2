package io.openapivalidation.webflux.internal.framework;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What the application has set for its own uploads, which holds for those that wait for their check too.
 *
 * @param directory where they are stored; null for the system's temporary one
 * @param maxPartSize the most bytes in one part
 * @param maxParts the most parts in one upload
 */
public record UploadSettings(@Nullable Path directory, long maxPartSize, int maxParts) {
    public static final UploadSettings DEFAULT = new UploadSettings(null, Long.MAX_VALUE, Integer.MAX_VALUE);
}
