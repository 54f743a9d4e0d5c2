package io.openapivalidation.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.http.Request;
import io.openapivalidation.internal.problem.ProblemDetails;
import io.openapivalidation.report.ValidationReport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class ExamplesTest {

    static List<Pages.Block> javaBlocks() throws IOException {
        return Pages.blocks("java");
    }

    @ParameterizedTest
    @MethodSource("javaBlocks")
    void eachJavaExampleCompiles(Pages.Block block, @TempDir Path folder) throws IOException {
        boolean members = block.text().startsWith("@") || block.text().startsWith("class ");
        String source = Files.readString(Path.of("src/test/resources/example.java.txt"))
                .replace("// EXAMPLE", members ? block.text() : "void run() throws Exception {\n" + block.text() + "}");
        Path file = Files.writeString(folder.resolve("Example.java"), source);

        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, null, errors, "-proc:none", "-encoding", "UTF-8", file.toString());
        assertThat(status).as(errors.toString(UTF_8)).isZero();
    }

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
                        .map(heading ->
                                heading.group(1).toLowerCase(Locale.ROOT).replace(' ', '-'))
                        .contains(link.group(2));
            }
        }
    }
}
