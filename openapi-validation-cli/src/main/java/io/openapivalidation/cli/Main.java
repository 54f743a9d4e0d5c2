package io.openapivalidation.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.InvalidDocumentException;
import java.io.PrintWriter;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code openapi-validation.jar}. */
@Command(
        name = "openapi-validation",
        description = "Holds recorded HTTP traffic to an OpenAPI document, and works with the document itself.",
        subcommands = {
            ValidateCommand.class,
            SuggestCommand.class,
            ReportCommand.class,
            LintCommand.class,
            ConvertCommand.class,
            CatalogCommand.class,
            ServeCommand.class
        },
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:All is well.",
            "1:There are violations, or the document has errors.",
            "2:The call is wrong, or a file cannot be read."
        })
public final class Main {
    static final int ALL_WELL = 0;
    static final int FINDINGS = 1;
    static final int WRONG_CALL = 2;

    private Main() {}

    /** Runs one command, and exits with its status. */
    public static void main(String[] arguments) {
        System.exit(run(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    if (e instanceof InvalidDocumentException document) {
                        document.issues().forEach(err::println);
                        return FINDINGS;
                    }
                    if (e instanceof WrongCallException) {
                        err.println(e.getMessage());
                    } else {
                        e.printStackTrace(err);
                    }
                    return WRONG_CALL;
                })
                .execute(arguments);
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "openapi-validation "
                        + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
