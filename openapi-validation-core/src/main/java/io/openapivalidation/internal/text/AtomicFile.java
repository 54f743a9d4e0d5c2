package io.openapivalidation.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Replaces a file in one step, so that a failure leaves the old one whole. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes UTF-8. An existing file keeps its permissions, and a link to it stays a link. */
    public static void write(Path file, String text) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file;
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException("it is not a regular file");
        }
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            if (exists) {
                Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
            }
            Files.write(draft, text.getBytes(UTF_8));
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
