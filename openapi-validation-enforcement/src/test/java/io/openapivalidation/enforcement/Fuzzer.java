package io.openapivalidation.enforcement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.enforcement.internal.path.PathPatterns;
import io.openapivalidation.enforcement.internal.path.RequestPath;
import java.io.IOException;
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
        Map<String, List<String>> fields = FormText.decode(text, UTF_8);
        assertThat(FormText.decode(FormText.encode(fields, UTF_8), UTF_8)).isEqualTo(fields);
        assertThat(FormText.decode(FormText.keeping(text, name -> true), UTF_8)).isEqualTo(fields);
        assertThat(FormText.charsetOf("text/plain;" + text)).isNotNull();

        String contextPath = text.startsWith("app/") ? "/app" : "";
        RequestPath path = new RequestPath("/" + text, contextPath, contextPath);
        RequestPath normal = path.normalized();
        assertThat(normal.normalized().spellings()).isEqualTo(normal.spellings());
        path.lookalikes().forEach(PATTERNS::matches);
    }
}
