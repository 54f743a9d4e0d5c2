package io.openapivalidation.release;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/**
 * Holds the build to what the last release offered, which the files under {@code released} list. With {@code
 * -Drelease.refresh}, a file that still holds is rewritten from this build.
 */
class ReleaseTest {
    private static final Path RELEASED = Path.of("released");

    @Test
    void theJavaApiIsKept() throws IOException {
        assertKept("java-api.txt", JavaApi.facts(true), JavaApi.facts(false));
    }

    @Test
    void theStartersPropertiesAreKept() throws IOException {
        assertKept("properties.txt", StarterProperties.facts());
    }

    @Test
    void theInitParametersAreKept() throws IOException, ServletException {
        assertThat(WebXmlParameters.isKnown("no-such-name"))
                .as("an unknown name passes for known")
                .isFalse();
        assertKept("init-parameters.txt", WebXmlParameters.facts(released("init-parameters.txt")));
    }

    @Test
    void theCommandLineIsKept() throws IOException {
        assertKept("command-line.txt", CommandLineFlags.facts());
    }

    @Test
    void onlyALostOfferOrANewDemandOfAReleasedSubjectIsABreak() {
        List<String> released = List.of("A: a()", "A: b()", "A: demands a()");
        List<String> current = List.of("A: a()", "A: c()", "A: demands c()", "B: demands d()");

        assertThat(Facts.breaks(released, current)).containsExactly("lost: A: b()", "new: A: demands c()");
    }

    private static void assertKept(String file, List<String> current) throws IOException {
        assertKept(file, current, current);
    }

    private static void assertKept(String file, List<String> current, List<String> promised) throws IOException {
        assertThat(released(file)).as(file).isNotEmpty();
        assertThat(Facts.breaks(released(file), current))
                .as("changes that break programs written for the release in released/%s", file)
                .isEmpty();
        if (Boolean.getBoolean("release.refresh")) {
            Files.writeString(RELEASED.resolve(file), String.join("\n", new TreeSet<>(promised)) + "\n");
        }
    }

    private static List<String> released(String file) throws IOException {
        return Files.readAllLines(RELEASED.resolve(file));
    }
}
