package io.openapivalidation.internal.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.text.Encodings;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.spi.BodyDecoder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** A view of the bytes of a body or a part. Its methods throw {@link MalformedException} for what they cannot read. */
public final class Bytes {

    /** The bytes, as sent or as inflated, are past the size limit. */
    public static final class TooLargeException extends RuntimeException {
        TooLargeException() {
            super(null, null, false, false);
        }
    }

    final byte[] array;
    final int offset;
    final int length;

    public Bytes(byte[] array, int offset, int length) {
        this.array = array;
        this.offset = offset;
        this.length = length;
    }

    /** Reads at most {@code max} bytes, and one more to learn whether there are too many. */
    static Bytes read(InputStream in, int max) throws IOException {
        byte[] bytes = in.readNBytes(max);
        if (in.read() >= 0) {
            throw new TooLargeException();
        }
        return new Bytes(bytes, 0, bytes.length);
    }

    InputStream stream() {
        return new ByteArrayInputStream(array, offset, length);
    }

    /** Undoes the codings that {@code Content-Encoding} lists; returns null if one is unknown. */
    public @Nullable Bytes inflate(List<String> headerLines, int max) {
        if (length > max) {
            throw new TooLargeException();
        }
        if (headerLines.isEmpty()) {
            return this;
        }
        List<String> codings = codings(headerLines);
        if (codings == null) {
            return null;
        }
        Bytes bytes = this;
        for (int i = codings.size() - 1; i >= 0; i--) {
            bytes = bytes.inflateOnce(codings.get(i), max);
        }
        return bytes;
    }

    /** Returns null if a coding is unknown. Each layer may cost the whole limit, so their number is bounded too. */
    private static @Nullable List<String> codings(List<String> headerLines) {
        List<String> codings = Arrays.stream(
                        String.join(",", headerLines).toLowerCase(Locale.ROOT).split(",", -1))
                .map(String::strip)
                .filter(coding -> !coding.isEmpty() && !coding.equals("identity"))
                .toList();
        return codings.size() > 2 || !Set.of("gzip", "x-gzip", "deflate").containsAll(codings) ? null : codings;
    }

    /**
     * Returns how many bytes {@link #inflate} would hold at once, without holding any: 0 if there is nothing to undo, and more
     * than {@code max} if it would give up.
     */
    public long inflatedLength(List<String> headerLines, int max) {
        List<String> codings = requireNonNullElse(codings(headerLines), List.of());
        if (codings.size() != 1) {
            return codings.isEmpty() ? 0 : max;
        }
        long count = 0;
        try (InputStream in = inflating(codings.get(0))) {
            byte[] scratch = new byte[8192];
            for (int read = 0; read >= 0 && count <= max; read = in.read(scratch)) {
                count += read;
            }
            return count;
        } catch (IOException malformed) {
            return count;
        }
    }

    private InputStream inflating(String coding) throws IOException {
        return coding.equals("deflate") ? new InflaterInputStream(stream()) : new GZIPInputStream(stream());
    }

    private Bytes inflateOnce(String coding, int max) {
        try (InputStream in = inflating(coding)) {
            return read(in, max);
        } catch (IOException e) {
            throw new MalformedException("must be valid " + coding + " data, as Content-Encoding says");
        }
    }

    /** Returns JSON text as UTF-8. Without a declared charset, its first bytes tell the encoding. */
    public Utf8 utf8(@Nullable Charset declared) {
        Utf8 text = presumedUtf8(declared);
        if (!text.isWellFormed()) {
            throw MalformedException.ofText(UTF_8);
        }
        return text;
    }

    /** Returns what {@link #utf8} does, but leaves it to the scanner or the reader to notice bytes that are no UTF-8. */
    Utf8 presumedUtf8(@Nullable Charset declared) {
        boolean plainStart = length < 4 || (array[offset] > 0 && array[offset + 1] != 0);
        Charset charset = declared != null ? declared : plainStart ? UTF_8 : detected();
        return charset.equals(UTF_8) ? new Utf8(array, offset, length).withoutByteOrderMark() : Utf8.of(text(charset));
    }

    private Charset detected() {
        return Encodings.detect(Arrays.copyOfRange(array, offset, offset + 4));
    }

    /** Without a declared charset, text that is not UTF-8 is ISO-8859-1, the default of servlet containers. */
    String text(@Nullable Charset declared) {
        Utf8 view = new Utf8(array, offset, length).withoutByteOrderMark();
        if ((declared == null || declared.equals(UTF_8)) && view.isWellFormed()) {
            return new String(array, view.offset(), view.length(), UTF_8);
        }
        try {
            String text = (declared == null ? UTF_8 : declared)
                    .newDecoder()
                    .decode(ByteBuffer.wrap(array, offset, length))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            if (declared == null) {
                return new String(array, offset, length, ISO_8859_1);
            }
            throw MalformedException.ofText(declared);
        }
    }

    @Nullable
    Object decode(BodyDecoder decoder, String contentType, MediaType type) {
        try {
            return decoder.decode(Arrays.copyOfRange(array, offset, offset + length), contentType);
        } catch (IOException e) {
            throw new MalformedException("must be valid " + SafeText.name(type.type()));
        }
    }
}
