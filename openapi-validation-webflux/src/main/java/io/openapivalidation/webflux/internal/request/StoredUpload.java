package io.openapivalidation.webflux.internal.request;

import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Part;
import io.openapivalidation.webflux.internal.work.Steps;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferFactory;
import org.springframework.core.io.buffer.DataBufferUtils;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** An enforced upload, which is stored as it was sent until it has been checked, and then replayed byte for byte. */
final class StoredUpload {
    private static final int CHUNKS_IN_A_STEP = 8;
    private static final int REPLAYED_CHUNK = 64 * 1024;

    /** The server's disk has failed, and not the client's connection. */
    static final class StorageException extends UncheckedIOException {
        StorageException(IOException cause) {
            super(cause);
        }
    }

    private final Steps steps;
    private final UploadSpool spool;
    private final PartIndex index;

    StoredUpload(Steps steps, UploadSpool spool, PartIndex index) {
        this.steps = steps;
        this.spool = spool;
        this.index = index;
    }

    /** Returns the parts; empty if no byte came. It fails with {@link UploadRefusedException} or {@link StorageException}. */
    Mono<SentBody> store(Flux<DataBuffer> body) {
        return body.map(StoredUpload::toHeap)
                .doOnDiscard(DataBuffer.class, DataBufferUtils::release)
                .buffer(CHUNKS_IN_A_STEP)
                .concatMap(chunks -> steps.run(false, () -> write(chunks)))
                .then(steps.call(true, () -> spool.length() == 0 ? null : parts()));
    }

    private static byte[] toHeap(DataBuffer chunk) {
        byte[] bytes = new byte[chunk.readableByteCount()];
        chunk.read(bytes);
        DataBufferUtils.release(chunk);
        return bytes;
    }

    private void write(List<byte[]> chunks) {
        try {
            for (byte[] chunk : chunks) {
                index.add(chunk);
                spool.write(chunk);
            }
        } catch (IOException e) {
            throw new StorageException(e);
        }
    }

    private SentBody parts() {
        List<Part> parts = index.entries().stream()
                .map(entry -> new Part(
                        entry.name(),
                        entry.fileName(),
                        entry.headers(),
                        entry.size(),
                        () -> spool.open(entry.offset(), entry.size())))
                .toList();
        return new SentBody(new Body.Parts(parts), null, null);
    }

    Flux<DataBuffer> replay(DataBufferFactory factory) {
        long length = spool.length();
        return Flux.range(0, (int) ((length + REPLAYED_CHUNK - 1) / REPLAYED_CHUNK))
                .map(chunk -> (long) chunk * REPLAYED_CHUNK)
                .concatMap(offset ->
                        steps.call(false, () -> read(offset, (int) Math.min(REPLAYED_CHUNK, length - offset))))
                .map(factory::wrap);
    }

    private byte[] read(long offset, int size) {
        try (InputStream content = spool.open(offset, size)) {
            byte[] bytes = new byte[size];
            if (content.readNBytes(bytes, 0, size) < size) {
                throw new EOFException("The stored upload is shorter than what was written.");
            }
            return bytes;
        } catch (IOException e) {
            throw new StorageException(e);
        }
    }

    void delete() {
        steps.start(false, () -> {
            try {
                spool.close();
            } catch (IOException e) {
                throw new StorageException(e);
            }
        });
    }
}
