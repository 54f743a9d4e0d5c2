package io.openapivalidation.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.http.Request;
import io.openapivalidation.internal.problem.ProblemDetails;
import io.openapivalidation.report.ValidationReport;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class ExamplesTest {

    @Test
    void eachCommandLineParses() throws Exception {
        Constructor<?> main = Class.forName("io.openapivalidation.cli.Main").getDeclaredConstructor();
        main.setAccessible(true);
        Set<String> shown = new HashSet<>();
        for (Path page : Pages.all()) {
            for (MatchResult call : Pages.find("java -jar openapi-validation.jar ([^>\n]+)", page)) {
                shown.add(new CommandLine(main.newInstance())
                        .parseArgs(call.group(1).strip().split(" +", -1))
                        .subcommand()
                        .commandSpec()
                        .name());
            }
        }
        assertThat(shown)
                .isEqualTo(new CommandLine(main.newInstance()).getSubcommands().keySet());
    }

    @Test
    void theReadmeShowsTheReplyThatTheSamplesDocumentGives() throws IOException {
        MatchResult curl = Pages.find(
                        "curl localhost:8080(\\S+) -H '(.+?): (.+?)' -d '(.+)'\n(.+)", Pages.ROOT.resolve("README.md"))
                .get(0);
        ValidationReport report = OpenApiValidator.builder()
                .document(Pages.ROOT.resolve("sample-app/src/main/resources/openapi.yaml"))
                .build()
                .validateRequest(Request.builder("POST", curl.group(1))
                        .header(curl.group(2), curl.group(3))
                        .body(curl.group(4))
                        .build());
        assertThat(ProblemDetails.ofRequest(report).toJson()).isEqualTo(curl.group(5));
    }

    @ParameterizedTest
    @MethodSource("io.openapivalidation.docs.Pages#all")
    void eachLinkLeadsSomewhere(Path page) throws IOException {
        for (MatchResult link : Pages.find("]\\(([^):#]*)(?:#([^)]+))?\\)", page)) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Pages.find("(?m)^#+ (.+)", target))
                        .map(heading -> anchorOf(heading.group(1)))
                        .contains(link.group(2));
            }
        }
    }

    private static String anchorOf(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        Path readme = Pages.ROOT.resolve("README.md");
        assertThat(Pages.find("(?m)^\\| \\[.+?]\\((.+?)\\)", readme))
                .map(row -> Pages.ROOT.resolve(row.group(1)))
                .containsExactlyInAnyOrderElementsOf(Pages.all().stream()
                        .filter(page -> !page.equals(readme))
                        .toList());
    }

    @Test
    void eachDependencyHasTheVersionOfTheBuild() throws IOException {
        String version = Pages.find("<version>(.+)</version>", Pages.ROOT.resolve("pom.xml"))
                .get(0)
                .group(1);
        Set<String> shown = new HashSet<>();
        for (Path page : Pages.all()) {
            Pages.find("openapi-validation-[a-z-]+(?::|</artifactId>\\s*<version>)(\\d[\\w.-]*)", page)
                    .forEach(dependency -> shown.add(dependency.group(1)));
        }
        assertThat(shown).containsExactly(version);
    }
}
