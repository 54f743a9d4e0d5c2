package io.openapivalidation.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** Replaces a file in one step, so that a failure leaves the old one whole. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes UTF-8. An existing file keeps its permissions, and a link to it stays a link. */
    public static void write(Path file, String text) throws IOException {
        writeAll(Map.of(file, text.getBytes(UTF_8)));
    }

    /** Replaces no file until all have been written aside. */
    public static void writeAll(Map<Path, byte[]> contents) throws IOException {
        Map<Path, Path> targetsByDraft = new LinkedHashMap<>();
        try {
            for (Map.Entry<Path, byte[]> content : contents.entrySet()) {
                boolean exists = Files.exists(content.getKey());
                Path target = exists ? content.getKey().toRealPath() : content.getKey();
                if (exists && !Files.isRegularFile(target)) {
                    throw new IOException("it is not a regular file");
                }
                Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
                targetsByDraft.put(draft, target);
                if (exists) {
                    Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
                }
                Files.write(draft, content.getValue());
            }
            for (Map.Entry<Path, Path> move : targetsByDraft.entrySet()) {
                Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            for (Path draft : targetsByDraft.keySet()) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
