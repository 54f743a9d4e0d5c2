package io.openapivalidation.webflux.internal.request;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToLongFunction;

/**
 * Keeps stored uploads from filling a disk, which a gateway or a streaming handler would never have touched. Together they take
 * no more than they leave free, so Spring's own copy of their parts fits too. Thread-safe.
 */
final class UploadDisk {
    static final UploadDisk SHARED = new UploadDisk(UploadDisk::freeSpaceOf);

    private final ToLongFunction<Path> freeSpace;
    private final AtomicLong stored = new AtomicLong();

    UploadDisk(ToLongFunction<Path> freeSpace) {
        this.freeSpace = freeSpace;
    }

    /** A file system that does not tell its size says 0. */
    private static long freeSpaceOf(Path directory) {
        File file = directory.toFile();
        long free = file.getUsableSpace();
        return free == 0 && file.getTotalSpace() == 0 ? Long.MAX_VALUE : free;
    }

    /** Counts bytes that are about to be written to a directory, or fails if there is no room for them. */
    void take(Path directory, long bytes) throws IOException {
        long left = freeSpace.applyAsLong(directory) - bytes;
        if (stored.addAndGet(bytes) > left) {
            giveBack(bytes);
            throw new IOException("Uploads would take more than half of the free space in " + directory + ".");
        }
    }

    void giveBack(long bytes) {
        stored.addAndGet(-bytes);
    }
}
