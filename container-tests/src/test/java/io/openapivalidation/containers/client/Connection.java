package io.openapivalidation.containers.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** A raw socket to a test server on loopback. HTTP clients tidy requests and hide framing, so none would do. */
public final class Connection implements AutoCloseable {
    private static final int PATIENCE_MILLIS = Integer.getInteger("patienceMillis", 30_000);

    private final Socket socket;
    private final InputStream in;
    private final OutputStream out;

    public Connection(int port) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setSoTimeout(PATIENCE_MILLIS);
        socket.setTcpNoDelay(true);
        in = new BufferedInputStream(socket.getInputStream());
        out = new BufferedOutputStream(socket.getOutputStream());
    }

    public Reply send(Call call) throws IOException {
        byte[] body = call.bytes();
        try {
            if (call.isChunked()) {
                out.write(head(call.header("Transfer-Encoding", "chunked")));
                writeChunk(body);
                writeChunk(new byte[0]);
            } else {
                // In one packet: Jetty closes a connection whose unread body has not arrived by the end of the reply.
                out.write(head(call.method().startsWith("P") ? call.header("Content-Length", body.length) : call));
                write(body);
            }
        } catch (SocketException closedEarly) {
            // A server may refuse before it has read everything; its reply is then waiting.
        }
        Reply head = readHead();
        return call.method().equals("HEAD") ? head : readRest(head);
    }

    public void writeHead(Call call) throws IOException {
        write(head(call));
    }

    private static byte[] head(Call call) {
        var head = new StringBuilder(call.method() + " " + call.target() + " HTTP/1.1\r\nHost: localhost\r\n");
        call.headers().forEach(header -> head.append(header).append("\r\n"));
        return head.append("\r\n").toString().getBytes(ISO_8859_1);
    }

    public void writeChunk(byte[] bytes) throws IOException {
        out.write((Integer.toHexString(bytes.length) + "\r\n").getBytes(ISO_8859_1));
        out.write(bytes);
        write(new byte[] {'\r', '\n'});
    }

    public void write(byte[] bytes) throws IOException {
        out.write(bytes);
        out.flush();
    }

    public Reply read() throws IOException {
        return readRest(readHead());
    }

    public Reply readHead() throws IOException {
        int status = Integer.parseInt(readLine().substring(9, 12));
        Map<String, List<String>> headers = new TreeMap<>();
        for (String line = readLine(); !line.isEmpty(); line = readLine()) {
            int colon = line.indexOf(':');
            headers.computeIfAbsent(line.substring(0, colon).toLowerCase(Locale.ROOT), name -> new ArrayList<>())
                    .add(line.substring(colon + 1).trim());
        }
        return new Reply(status, headers, ByteBuffer.allocate(0));
    }

    public Reply readRest(Reply head) throws IOException {
        var body = new ByteArrayOutputStream();
        copyBody(head, body);
        return new Reply(head.status(), head.headers(), ByteBuffer.wrap(body.toByteArray()));
    }

    public void copyBody(Reply head, OutputStream sink) throws IOException {
        if (head.status() < 200 || head.status() == 204 || head.status() == 304) {
            return;
        }
        String length = head.header("Content-Length");
        if (head.header("Transfer-Encoding") != null) {
            for (byte[] chunk = readChunk(); chunk.length > 0; chunk = readChunk()) {
                sink.write(chunk);
            }
        } else if (length != null) {
            for (long left = Long.parseLong(length); left > 0; left -= 65_536) {
                sink.write(readBytes((int) Math.min(left, 65_536)));
            }
        } else {
            in.transferTo(sink);
        }
    }

    /** Reads chunks until the text has arrived. */
    public void readChunksUntil(String text) throws IOException {
        var arrived = new StringBuilder();
        while (arrived.indexOf(text) < 0) {
            byte[] chunk = readChunk();
            assertThat(chunk).as("the chunk after '%s'", arrived).isNotEmpty();
            arrived.append(new String(chunk, UTF_8));
        }
    }

    public byte[] readBytes(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException("Only " + bytes.length + " of " + count + " bytes came.");
        }
        return bytes;
    }

    private byte[] readChunk() throws IOException {
        // Jetty sends the line break that ends a chunk only with the next one.
        String size = readLine();
        byte[] chunk = readBytes(Integer.parseInt(size.isEmpty() ? readLine() : size, 16));
        if (chunk.length == 0) {
            readLine();
        }
        return chunk;
    }

    private String readLine() throws IOException {
        var line = new StringBuilder();
        for (int c = in.read(); c != '\n'; c = in.read()) {
            if (c < 0) {
                throw new EOFException("The connection ended after '" + line + "'.");
            }
            line.append((char) c);
        }
        return line.toString().stripTrailing();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
