package io.openapivalidation.webflux.internal.request;

import io.openapivalidation.enforcement.internal.memory.BodyBuffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** The bytes of one upload: in memory while they are few, and then in a temporary file. Its methods wait. Not thread-safe. */
final class UploadSpool {
    private static final int MAX_IN_MEMORY = 256 * 1024;

    private final BodyBuffer memory;
    private final Path directory;
    private final UploadDisk disk;
    private @Nullable FileChannel file;
    private long length;
    private long onDisk;
    private boolean closed;

    UploadSpool(BodyBuffer memory, @Nullable Path directory, UploadDisk disk) {
        this.memory = memory;
        this.directory = directory == null ? Path.of(System.getProperty("java.io.tmpdir")) : directory;
        this.disk = disk;
    }

    void write(byte[] bytes) throws IOException {
        if (closed) {
            return;
        }
        length += bytes.length;
        if (file == null) {
            if (length <= MAX_IN_MEMORY && memory.append(bytes, 0, bytes.length)) {
                return;
            }
            Path path = Files.createTempFile(
                    Files.isDirectory(directory) ? directory : Files.createDirectories(directory),
                    "openapi-upload",
                    null);
            file = FileChannel.open(
                    path, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
            writeAll(file, ByteBuffer.wrap(memory.bytes().array(), 0, memory.length()));
            memory.discard();
        }
        writeAll(file, ByteBuffer.wrap(bytes));
    }

    private void writeAll(FileChannel channel, ByteBuffer bytes) throws IOException {
        disk.take(directory, bytes.remaining());
        onDisk += bytes.remaining();
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    long length() {
        return length;
    }

    InputStream open(long offset, long size) {
        FileChannel channel = file;
        if (channel == null) {
            return new ByteArrayInputStream(memory.bytes().array(), (int) offset, (int) size);
        }
        return new InputStream() {
            private long done;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] bytes, int from, int most) throws IOException {
                if (done == size) {
                    return most == 0 ? 0 : -1;
                }
                int count =
                        channel.read(ByteBuffer.wrap(bytes, from, (int) Math.min(most, size - done)), offset + done);
                done += Math.max(count, 0);
                return count;
            }
        };
    }

    /** Deletes the file. */
    void close() throws IOException {
        closed = true;
        disk.giveBack(onDisk);
        onDisk = 0;
        if (file != null) {
            file.close();
        }
    }
}
