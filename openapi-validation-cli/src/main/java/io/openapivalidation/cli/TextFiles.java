package io.openapivalidation.cli;

import io.openapivalidation.internal.text.AtomicFile;
import io.openapivalidation.internal.text.Encodings;
import io.openapivalidation.internal.text.SafeText;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** Reads and writes the files that a command is given. */
final class TextFiles {
    private TextFiles() {}

    static void requireReadable(Path file) {
        if (!Files.isReadable(file) || Files.isDirectory(file)) {
            throw new WrongCallException(
                    file, Files.exists(file) ? "This is a folder, or may not be read." : "There is no such file.");
        }
    }

    /** Opens text in whichever Unicode encoding it has, gzipped or not. Reading other bytes throws. */
    static Reader open(Path file) throws IOException {
        requireReadable(file);
        InputStream in = new BufferedInputStream(Files.newInputStream(file));
        try {
            return decode(in);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    private static Reader decode(InputStream stored) throws IOException {
        InputStream in = stored;
        byte[] start = peek(in);
        if (start.length > 1 && start[0] == 0x1F && start[1] == (byte) 0x8B) {
            in = new BufferedInputStream(new GZIPInputStream(in));
        }
        Reader reader = new BufferedReader(
                new InputStreamReader(in, Encodings.detect(peek(in)).newDecoder()));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(4);
        byte[] start = in.readNBytes(4);
        in.reset();
        return start;
    }

    static WrongCallException unreadable(Path file, IOException cause) {
        return new WrongCallException(
                file,
                cause instanceof CharacterCodingException
                        ? "The file is not UTF-8 or UTF-16, perhaps a legacy code page: save it as UTF-8."
                        : "The file cannot be read: " + SafeText.of(String.valueOf(cause.getMessage()), 200) + ".");
    }

    static void requireNoInput(Path output, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(output) && Files.isSameFile(output, input)) {
                throw new WrongCallException(output, "This would replace an input: choose another name.");
            }
        }
    }

    static void write(Path file, String text) {
        try {
            AtomicFile.write(file, text);
        } catch (IOException e) {
            throw new WrongCallException(file, "The file cannot be written: " + SafeText.of(e.toString(), 200) + ".");
        }
    }
}
