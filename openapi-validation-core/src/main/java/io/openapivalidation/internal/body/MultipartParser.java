package io.openapivalidation.internal.body;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.http.Part;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.text.HeaderValue;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.internal.text.MediaType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Splits a multipart body (RFC 2046) that is in memory into views of its parts, with no copies. */
final class MultipartParser {
    private static final int MAX_BOUNDARY_LENGTH = 200;
    private static final int MAX_HEADER_BYTES = 16 * 1024;

    private final byte[] bytes;
    private final int start;
    private final int end;
    private final byte[] delimiter;

    private MultipartParser(Bytes body, String boundary) {
        this.bytes = body.array;
        this.start = body.offset;
        this.end = body.offset + body.length;
        this.delimiter = ("--" + boundary).getBytes(ISO_8859_1);
    }

    static List<Part> parse(Bytes body, MediaType type, Limits limits) {
        String boundary = type.parameters().getOrDefault("boundary", "");
        if (boundary.isEmpty() || boundary.length() > MAX_BOUNDARY_LENGTH) {
            throw new MalformedException("must have its boundary named in Content-Type");
        }
        return new MultipartParser(body, boundary).parts(type.type().equals("multipart/form-data"), limits);
    }

    private List<Part> parts(boolean named, Limits limits) {
        List<Part> parts = new ArrayList<>();
        int at = nextDelimiter(start);
        while (!startsWith(at + delimiter.length, '-', '-')) {
            if (parts.size() == limits.maxParameters()) {
                throw limits.tooMany("parts");
            }
            int from = afterPadding(at + delimiter.length) + 2;
            at = nextDelimiter(from);
            parts.add(part(from, Math.max(from, at - 2), named));
        }
        return parts;
    }

    /** A delimiter starts a line, and only padding or the closing dashes follow it. */
    private int nextDelimiter(int from) {
        for (int at = from; at + delimiter.length <= end; at++) {
            boolean lineStart = at == start || (at - 2 >= start && startsWith(at - 2, '\r', '\n'));
            int after = at + delimiter.length;
            if (lineStart
                    && Arrays.equals(bytes, at, after, delimiter, 0, delimiter.length)
                    && (startsWith(after, '-', '-') || startsWith(afterPadding(after), '\r', '\n'))) {
                return at;
            }
        }
        throw new MalformedException(
                "must be parts between lines with the boundary from Content-Type, and end with the closing one");
    }

    private Part part(int from, int to, boolean named) {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        int at = from;
        while (at < to && !startsWith(at, '\r', '\n')) {
            int lineEnd = at;
            while (lineEnd < to && !(startsWith(lineEnd, '\r', '\n') && afterPadding(lineEnd + 2) == lineEnd + 2)) {
                if (++lineEnd - from > MAX_HEADER_BYTES) {
                    throw new LimitExceededException(
                            "must have at most " + MAX_HEADER_BYTES + " bytes of headers in a part");
                }
            }
            addHeader(new String(bytes, at, lineEnd - at, UTF_8).replace("\r\n", ""), headers);
            at = lineEnd + 2;
        }
        int contentStart = Math.min(to, at + 2);
        Bytes content = new Bytes(bytes, contentStart, to - contentStart);
        HeaderValue disposition = HeaderValue.parse(headers.getOrDefault("Content-Disposition", ""));
        Map<String, String> parameters = disposition == null ? Map.of() : disposition.parameters();
        if (named && !parameters.containsKey("name")) {
            throw new MalformedException("must name each part in its Content-Disposition header");
        }
        String fileName = parameters.getOrDefault("filename", parameters.get("filename*"));
        return new Part(parameters.getOrDefault("name", ""), fileName, headers, content.length, content::stream);
    }

    private static void addHeader(String line, Map<String, String> headers) {
        int colon = line.indexOf(':');
        if (colon <= 0) {
            throw new MalformedException("must have a blank line between the headers and the content of each part");
        }
        headers.merge(
                line.substring(0, colon).strip(), line.substring(colon + 1).strip(), (a, b) -> a + ", " + b);
    }

    private int afterPadding(int from) {
        int at = from;
        while (at < end && (bytes[at] == ' ' || bytes[at] == '\t')) {
            at++;
        }
        return at;
    }

    private boolean startsWith(int at, char first, char second) {
        return at + 1 < end && bytes[at] == first && bytes[at + 1] == second;
    }
}
