package io.openapivalidation.internal.tree;

import io.openapivalidation.internal.text.Encodings;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLConnection;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Fetches and parses the file at a URI.
 *
 * @param registered the text of documents that stand in for a URI
 * @param allowedHosts the only hosts that are ever contacted, in lower case
 * @param maxSize the size limit of one file in bytes
 */
public record FileLoader(Map<String, String> registered, Set<String> allowedHosts, int maxSize) {
    public static final int DEFAULT_MAX_SIZE = 64 * 1024 * 1024;

    /** The URI of a document that was given as text. */
    public static final String IN_MEMORY = "memory:/openapi";

    private static final String CLASSPATH = "classpath:";
    private static final int TIMEOUT_MILLIS = 10_000;
    private static final Pattern LOCAL =
            Pattern.compile("(jar:)?(file|nested|war|jrt|resource|vfs):(file:)?(//)?/(?![/\\\\]).*");

    public FileLoader {
        registered = Map.copyOf(registered);
        allowedHosts = Set.copyOf(allowedHosts);
    }

    public static FileLoader withDefaults() {
        return new FileLoader(Map.of(), Set.of(), DEFAULT_MAX_SIZE);
    }

    /** Returns the URI of a location, which is a URI already or a file's path. */
    public static String uriOf(String location) {
        if (location.startsWith(CLASSPATH)) {
            return CLASSPATH + "/" + location.substring(CLASSPATH.length()).replaceFirst("^/+", "");
        }
        boolean relativeFile = location.startsWith("file:") && !location.startsWith("file:/");
        if (!relativeFile && location.matches("[A-Za-z][A-Za-z0-9+.-]+:.*")) {
            return location;
        }
        return uriOf(Path.of(relativeFile ? location.substring("file:".length()) : location));
    }

    public static String uriOf(Path file) {
        return file.toAbsolutePath().normalize().toUri().toString();
    }

    /** Loads a file; one that is read but cannot be parsed throws {@link BrokenDocumentException}. */
    public SourceFile load(String uri, String name) throws IOException {
        String text = registered.get(uri);
        if (text != null) {
            return parse(uri, name, text);
        }
        try (InputStream in = open(uri)) {
            return read(uri, name, in);
        }
    }

    public SourceFile read(String uri, String name, InputStream in) throws IOException {
        return SourceFile.parse(uri, name, text(in, name).content());
    }

    /** The characters of a file, with its byte order mark, and how they were stored. */
    public record Text(String content, Charset charset) {}

    /** Fetches a file again, since its text is not kept. */
    public Text text(String uri, String name) throws IOException {
        try (InputStream in = open(uri)) {
            return text(in, name);
        }
    }

    private Text text(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(maxSize);
        if (in.read() >= 0) {
            throw tooLarge(name);
        }
        return new Text(decode(bytes, name), Encodings.detect(bytes));
    }

    public SourceFile parse(String uri, String name, String text) {
        if (text.length() > maxSize) {
            throw tooLarge(name);
        }
        return SourceFile.parse(uri, name, text).keeping(text);
    }

    private BrokenDocumentException tooLarge(String name) {
        return new BrokenDocumentException(
                name, 0, "The file must be at most " + maxSize + " bytes: split it, or raise the document size limit.");
    }

    private static String decode(byte[] bytes, String name) {
        Charset charset = Encodings.detect(bytes);
        ByteBuffer input = ByteBuffer.wrap(bytes);
        try {
            return charset.newDecoder().decode(input).toString();
        } catch (CharacterCodingException e) {
            String readable = new String(bytes, 0, input.position(), charset);
            int line = 1 + (int) readable.chars().filter(c -> c == '\n').count();
            throw new BrokenDocumentException(
                    name, line, "The file is not valid " + charset + ", perhaps a legacy code page: save it as UTF-8.");
        }
    }

    private InputStream open(String uri) throws IOException {
        if (uri.startsWith(CLASSPATH)) {
            return openResource(
                    Uris.decodeLeniently(uri.substring(CLASSPATH.length())).replaceFirst("^/+", ""));
        }
        if (isRemote(uri)) {
            return fetch(parsed(uri));
        }
        if (!LOCAL.matcher(uri).matches()) {
            throw new IOException("no document is registered under that URI");
        }
        URLConnection connection = parsed(uri).toURL().openConnection();
        connection.setUseCaches(false); // A cached jar would stay open.
        try {
            return connection.getInputStream();
        } catch (FileNotFoundException | NoSuchFileException e) {
            throw new IOException("there is no such file, or it may not be read", e);
        }
    }

    public static boolean isRemote(String uri) {
        return uri.startsWith("http://") || uri.startsWith("https://");
    }

    private static InputStream openResource(String path) throws IOException {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        InputStream in = context == null ? null : context.getResourceAsStream(path);
        in = in != null ? in : FileLoader.class.getResourceAsStream("/" + path);
        if (in == null) {
            throw new IOException("it is not on the classpath");
        }
        return in;
    }

    private InputStream fetch(URI uri) throws IOException {
        if (uri.getHost() == null || !allowedHosts.contains(uri.getHost().toLowerCase(Locale.ROOT))) {
            throw new IOException("its host is not allowed; allow the host, or register a copy under that URI");
        }
        HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection();
        connection.setInstanceFollowRedirects(false); // A redirect could lead to a host that is not allowed.
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        int status = connection.getResponseCode();
        if (status != HttpURLConnection.HTTP_OK) {
            connection.disconnect();
            throw new IOException("the server answered with status " + status);
        }
        return connection.getInputStream();
    }

    private static URI parsed(String uri) throws IOException {
        try {
            return new URI(uri.replace(" ", "%20").replace("{", "%7B").replace("}", "%7D"));
        } catch (URISyntaxException e) {
            throw new IOException("it is not a valid URI", e);
        }
    }
}
