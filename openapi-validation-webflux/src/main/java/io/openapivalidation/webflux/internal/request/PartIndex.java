package io.openapivalidation.webflux.internal.request;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.openapivalidation.enforcement.internal.message.SentBody;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;

/**
 * Finds where the parts of an upload lie, as its bytes go by. Spring's readers keep no positions, and hold small parts in memory
 * without a limit on their sum. This splits where they split, reads names with their parser, and refuses what they might read in
 * another way, so the application finds no part that the check has not seen. Not thread-safe.
 */
final class PartIndex {
    private static final int MAX_HEAD = 16 * 1024;
    private static final int MAX_ALL_HEADS = 2 * 1024 * 1024;

    /** One part, whose content starts at an offset of the body. */
    record Entry(String name, @Nullable String fileName, Map<String, String> headers, long offset, long size) {}

    private enum Section {
        PREAMBLE,
        HEAD,
        CONTENT,
        EPILOGUE
    }

    private final String firstDelimiter;
    private final byte[] delimiter;
    private final int maxParts;
    private final long maxPartSize;
    private final List<Entry> entries = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private Section section = Section.PREAMBLE;
    private long position;
    private long contentStart;
    private int headBytes;
    private int matched;

    PartIndex(String boundary, int maxParts, long maxPartSize) {
        this.firstDelimiter = "--" + boundary;
        this.delimiter = ("\r\n" + firstDelimiter).getBytes(ISO_8859_1);
        this.maxParts = maxParts;
        this.maxPartSize = maxPartSize;
    }

    /** @throws UploadRefusedException as soon as the body is malformed or past a limit */
    void add(byte[] bytes) {
        int at = 0;
        while (at < bytes.length) {
            if (section == Section.CONTENT) {
                at = skipContent(bytes, at);
            } else {
                position++;
                addText((char) (bytes[at++] & 0xff));
            }
        }
    }

    /** A boundary has no line break in it, so a match that fails can only start again at the byte where it failed. */
    private int skipContent(byte[] bytes, int from) {
        int at = from;
        while (at < bytes.length && matched < delimiter.length) {
            byte next = bytes[at++];
            matched = next == delimiter[matched] ? matched + 1 : next == '\r' ? 1 : 0;
        }
        position += at - from;
        long size = position - matched - contentStart;
        require(size <= maxPartSize, SentBody.Flaw.UPLOAD_TOO_LARGE);
        if (matched == delimiter.length) {
            entries.add(entryOf(text.toString(), size));
            matched = 0;
            enter(Section.HEAD);
        }
        return at;
    }

    private void addText(char next) {
        text.append(next);
        require(text.length() <= MAX_HEAD && ++headBytes <= MAX_ALL_HEADS, SentBody.Flaw.UPLOAD_TOO_LARGE);
        if (section == Section.PREAMBLE && endsWith(firstDelimiter)) {
            enter(Section.HEAD);
        } else if (section == Section.HEAD && text.length() == 2 && endsWith("--")) {
            enter(Section.EPILOGUE);
        } else if (section == Section.HEAD && endsWith("\r\n\r\n")) {
            require(entries.size() < maxParts, SentBody.Flaw.UPLOAD_TOO_LARGE);
            section = Section.CONTENT;
            contentStart = position;
        } else if (section != Section.PREAMBLE) {
            require(!endsWith(firstDelimiter) || !endsWith("\n" + firstDelimiter), SentBody.Flaw.MALFORMED_UPLOAD);
        }
    }

    private void enter(Section next) {
        section = next;
        text.setLength(0);
    }

    private boolean endsWith(String end) {
        return text.length() >= end.length() && text.indexOf(end, text.length() - end.length()) >= 0;
    }

    private Entry entryOf(String head, long size) {
        List<String> lines = List.of(new String(head.getBytes(ISO_8859_1), UTF_8).split("\r\n", -1));
        require(lines.get(0).isBlank(), SentBody.Flaw.MALFORMED_UPLOAD);
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String line : lines.subList(1, lines.size() - 2)) {
            int colon = line.indexOf(':');
            require(colon > 0, SentBody.Flaw.MALFORMED_UPLOAD);
            headers.merge(line.substring(0, colon), line.substring(colon + 1).strip(), (first, second) -> {
                require(!line.regionMatches(true, 0, "Content-", 0, 8), SentBody.Flaw.MALFORMED_UPLOAD);
                return first + ", " + second;
            });
        }
        ContentDisposition disposition;
        try {
            disposition = ContentDisposition.parse(headers.getOrDefault(HttpHeaders.CONTENT_DISPOSITION, ""));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new UploadRefusedException(SentBody.Flaw.MALFORMED_UPLOAD);
        }
        require(disposition.getName() != null, SentBody.Flaw.MALFORMED_UPLOAD);
        return new Entry(requireNonNull(disposition.getName()), disposition.getFilename(), headers, contentStart, size);
    }

    /** Returns the parts of a body that has ended. */
    List<Entry> entries() {
        require(section == Section.EPILOGUE, SentBody.Flaw.MALFORMED_UPLOAD);
        return entries;
    }

    private static void require(boolean holds, SentBody.Flaw otherwise) {
        if (!holds) {
            throw new UploadRefusedException(otherwise);
        }
    }
}
