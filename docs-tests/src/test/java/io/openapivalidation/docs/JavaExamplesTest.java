package io.openapivalidation.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles every Java example of the manual, and runs those that are statements. */
class JavaExamplesTest {
    private static final Path FILES = Path.of("src/test/resources/examples");

    /** A URL of another machine, or an option that downloads, listens beyond loopback or starts a browser. */
    private static final String LEAVES_LOOPBACK =
            "://(?!(localhost|127\\.0\\.0\\.1)[:/\"])|\\.(allowedHosts|host|openBrowser)\\(";

    /** The example's working folder, which is on its class path too. */
    @TempDir
    Path folder;

    static List<JavaExample> statements() throws IOException {
        return JavaExample.all().stream().filter(JavaExample::isStatements).toList();
    }

    static List<JavaExample> declarations() throws IOException {
        return JavaExample.all().stream()
                .filter(example -> !example.isStatements())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("declarations")
    void eachDeclarationCompiles(JavaExample example) throws IOException {
        compile(example);
    }

    @ParameterizedTest
    @MethodSource("statements")
    void statementsRunAndPrintWhatThePageSays(JavaExample example) throws Exception {
        assertThat(example.code()).doesNotContainPattern(LEAVES_LOOPBACK);
        compile(example);
        copyFiles();

        String printed = run();

        example.output().ifPresent(claimed -> assertThat(printed).isEqualToNormalizingNewlines(claimed));
    }

    @Test
    void eachOutputInTheManualBelongsToAnExampleThatRuns() throws IOException {
        assertThat(statements().stream().flatMap(example -> example.output().stream()))
                .isNotEmpty()
                .containsExactlyElementsOf(
                        Pages.blocks("text").stream().map(Pages.Block::text).toList());
    }

    private void compile(JavaExample example) throws IOException {
        Path file = Files.writeString(folder.resolve("Example.java"), example.source());
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-encoding", "UTF-8", file.toString());
        assertThat(status).as("%s%n%s", example, errors.toString(UTF_8)).isZero();
    }

    private void copyFiles() throws IOException {
        try (Stream<Path> files = Files.list(FILES)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    /** Runs the compiled example with nothing on standard input, and returns its standard output. */
    private String run() throws IOException, ReflectiveOperationException {
        Thread thread = Thread.currentThread();
        ClassLoader testLoader = thread.getContextClassLoader();
        InputStream in = System.in;
        PrintStream out = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, testLoader)) {
            Class<?> type = loader.loadClass("Example");
            Object instance = type.getConstructor(Path.class).newInstance(folder);
            thread.setContextClassLoader(loader);
            System.setIn(InputStream.nullInputStream());
            System.setOut(new PrintStream(printed, true, UTF_8));
            type.getMethod("run").invoke(instance);
        } finally {
            System.setOut(out);
            System.setIn(in);
            thread.setContextClassLoader(testLoader);
        }
        return printed.toString(UTF_8);
    }
}
