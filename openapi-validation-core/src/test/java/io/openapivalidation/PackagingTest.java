package io.openapivalidation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Looks at the jar that users get. The build makes it before the tests run, and lists its class path. */
class PackagingTest {
    private static final Path JAR = Path.of(System.getProperty("core.jar"));
    private static final List<String> PLAIN_DEPENDENCIES = List.of(
            "jackson-annotations",
            "jackson-core",
            "jackson-databind",
            "swagger-models-jakarta",
            "slf4j-api",
            "jspecify");

    /** A jar in the local repository, which is laid out as {@code artifact/version/file}. */
    private record Library(Path jar) {
        String name() {
            return jar.getParent().getParent().getFileName().toString();
        }

        String version() {
            return jar.getParent().getFileName().toString();
        }

        boolean isPlain() {
            return PLAIN_DEPENDENCIES.contains(name());
        }
    }

    private static Stream<Library> libraries() throws IOException {
        return Stream.of(Files.readString(Path.of("target/runtime-classpath")).split(File.pathSeparator, -1))
                .map(jar -> new Library(Path.of(jar)))
                .filter(library -> !library.name().equals("swagger-ui"));
    }

    private static List<String> filesOf(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }

    @Test
    void theCoreWithItsDependenciesStaysUnderItsWeight() throws IOException {
        long dependencies = libraries()
                .filter(Library::isPlain)
                .mapToLong(library -> library.jar().toFile().length())
                .sum();
        assertThat(Files.size(JAR) + dependencies).isBetween(4_000_000L, 6_800_000L);
    }

    @Test
    void everyFileIsUnderANameOfOurs() throws IOException {
        assertThat(filesOf(JAR))
                .anyMatch(name -> name.startsWith("io/openapivalidation/internal/bundled/"))
                .filteredOn(name -> !name.startsWith("io/openapivalidation/"))
                .allMatch(
                        name -> name.matches("META-INF/(MANIFEST\\.MF|third-party/.*|\\w+/io\\.openapivalidation.*)"));
    }

    @Test
    void eachBundledLibraryIsNamedAndKeepsItsNotices() throws IOException {
        String list;
        try (ZipFile zip = new ZipFile(JAR.toFile())) {
            ZipEntry entry = zip.getEntry("META-INF/third-party/README.txt");
            list = new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
        }
        List<Library> bundled = libraries().filter(each -> !each.isPlain()).toList();
        assertThat(bundled).isNotEmpty();
        for (Library library : bundled) {
            assertThat(list).contains(library.name() + " " + library.version() + " ");
            assertThat(filesOf(JAR))
                    .containsAll(filesOf(library.jar()).stream()
                            .filter(name -> name.matches("META-INF/(LICENSE|NOTICE).*"))
                            .map(name -> name.replace("META-INF", "META-INF/third-party/" + library.name()))
                            .toList());
        }
    }

    @ParameterizedTest(name = "oldest dependencies: {0}")
    @ValueSource(booleans = {false, true})
    void theJarNeedsOnlyItsPlainDependencies(boolean oldest) throws Exception {
        List<URL> classPath = new ArrayList<>(List.of(
                JAR.toUri().toURL(), Path.of("target/test-classes").toUri().toURL()));
        for (Library library : libraries().filter(Library::isPlain).toList()) {
            Path old = Path.of("target/oldest-dependencies", library.name() + ".jar");
            classPath.add(
                    (oldest && Files.exists(old) ? old : library.jar()).toUri().toURL());
        }
        try (URLClassLoader application =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            var use = (Supplier<?>) application
                    .loadClass(BundledLibraryUse.class.getName())
                    .getConstructor()
                    .newInstance();
            assertThat(use.get()).isEqualTo(new BundledLibraryUse().get());
        }
    }
}
