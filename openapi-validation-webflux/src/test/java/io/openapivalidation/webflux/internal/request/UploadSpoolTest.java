package io.openapivalidation.webflux.internal.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import io.openapivalidation.enforcement.internal.memory.BufferBudget;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadSpoolTest {
    private static final int MB = 1024 * 1024;

    private final AtomicLong free = new AtomicLong(10 * MB);
    private final UploadDisk disk = new UploadDisk(directory -> free.get());

    @Test
    void uploadsTogetherTakeHalfOfTheFreeSpaceAndGiveItBack(@TempDir Path folder) throws IOException {
        UploadSpool first = spoolIn(folder);
        UploadSpool second = spoolIn(folder);
        write(first, 3);
        write(second, 2);

        assertThatIOException().isThrownBy(() -> write(second, 1)).withMessageContaining("half of the free space");

        first.close();
        second.close();
        free.set(10 * MB);
        UploadSpool third = spoolIn(folder);
        write(third, 5);
        assertThat(third.length()).isEqualTo(5L * MB);
        third.close();
    }

    private UploadSpool spoolIn(Path folder) {
        return new UploadSpool(new BodyBuffer(MB, new BufferBudget(MB, false).lease(), true), folder, disk);
    }

    private void write(UploadSpool spool, int megabytes) throws IOException {
        spool.write(new byte[megabytes * MB]);
        free.addAndGet((long) -megabytes * MB);
    }
}
