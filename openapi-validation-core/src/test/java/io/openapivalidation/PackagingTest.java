package io.openapivalidation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The build leaves the runtime class path, and other lines of networknt, under {@code target}. */
class PackagingTest {
    private static final Path CLASSES = Path.of("target/classes");

    private static List<Path> dependencies() throws IOException {
        return Arrays.stream(
                        Files.readString(Path.of("target/runtime-classpath")).split(File.pathSeparator, -1))
                .map(Path::of)
                .toList();
    }

    @Test
    void theCoreWithItsDependenciesStaysUnderNineMegabytes() throws IOException {
        List<Path> required = dependencies().stream()
                .filter(jar -> !jar.getFileName().toString().startsWith("swagger-ui"))
                .toList();
        // The classes are counted before they are compressed.
        try (Stream<Path> own = Files.walk(CLASSES)) {
            assertThat(Stream.concat(own, required.stream())
                            .filter(Files::isRegularFile)
                            .mapToLong(file -> file.toFile().length())
                            .sum())
                    .isBetween(5_000_000L, 9_000_000L);
        }
    }

    @Test
    void onlySwaggersJakartaArtifactsAreOnTheClassPath() throws IOException {
        assertThat(dependencies())
                .map(jar -> jar.getFileName().toString())
                .anyMatch(name -> name.startsWith("swagger-core-jakarta"))
                .noneMatch(name -> name.matches("swagger-(core|models|annotations)-\\d.*"));
    }

    @ParameterizedTest
    @CsvSource({"3.0.9, has 3.x", "1.5.9, has 1.x"})
    void anotherLineOfNetworkntStopsStartUpAndIsNamed(String version, String words) throws Exception {
        List<URL> urls = new ArrayList<>(List.of(CLASSES.toUri().toURL()));
        for (Path jar : dependencies()) {
            boolean replaced = jar.getFileName().toString().startsWith("json-schema-validator");
            urls.add((replaced ? Path.of("target/dependency/json-schema-validator-" + version + ".jar") : jar)
                    .toUri()
                    .toURL());
        }
        try (URLClassLoader application =
                new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Object builder = application
                    .loadClass(OpenApiValidator.class.getName())
                    .getMethod("builder")
                    .invoke(null);
            builder.getClass()
                    .getMethod("document", Path.class)
                    .invoke(builder, Path.of("src/test/resources/fuzz/openapi.yaml"));
            assertThatThrownBy(() -> builder.getClass().getMethod("build").invoke(builder))
                    .cause()
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContainingAll("com.networknt:json-schema-validator 2.x", words, "Pin that artifact");
        }
    }
}
