package io.openapivalidation.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.servlet.internal.path.PathPatterns;
import io.openapivalidation.servlet.internal.path.RequestPath;
import io.openapivalidation.servlet.internal.request.Forms;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Jazzer's entry point for the filter's own reading of paths and forms. {@code scripts/fuzz} runs it. */
public final class Fuzzer {
    private static final PathPatterns PATTERNS = PathPatterns.generous(List.of("/a/**/b*", "/*.json"));

    private Fuzzer() {}

    /** Writes the seed into a folder. */
    public static void main(String[] arguments) throws IOException {
        Files.writeString(
                Files.createDirectories(Path.of(arguments[1])).resolve("seed"),
                "app/a;x/./%62/../b//?a=1&b=%C3%A9+c&a");
    }

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        Map<String, List<String>> fields = Forms.decode(text, UTF_8);
        assertThat(Forms.decode(Forms.encode(fields, UTF_8), UTF_8)).isEqualTo(fields);
        assertThat(Forms.decode(Forms.keeping(text, name -> true), UTF_8)).isEqualTo(fields);
        assertThat(Forms.charsetOf("text/plain;" + text)).isNotNull();

        String contextPath = text.startsWith("app/") ? "/app" : "";
        ServletContext context = answering(ServletContext.class, Map.of("getContextPath", contextPath));
        RequestPath path = RequestPath.of(answering(
                HttpServletRequest.class,
                Map.of("getRequestURI", "/" + text, "getContextPath", contextPath, "getServletContext", context)));
        RequestPath normal = path.normalized();
        assertThat(normal.normalized().spellings()).isEqualTo(normal.spellings());
        path.lookalikes().forEach(PATTERNS::matches);
    }

    private static <T> T answering(Class<T> type, Map<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> answers.get(method.getName())));
    }
}
