package io.openapivalidation.cli;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.document.Issue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The document that traffic is validated against, and which of the traffic is meant. */
@SuppressWarnings("NullAway.Init")
final class TrafficOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(
            names = "--spec",
            required = true,
            paramLabel = "DOC",
            description = "The OpenAPI document, in JSON or YAML.")
    Path spec;

    @Option(
            names = "--host",
            paramLabel = "HOST[:PORT]",
            description = "Skips the entries of other hosts. May be repeated.")
    List<String> hosts = new ArrayList<>();

    @Option(
            names = "--base-path",
            paramLabel = "PATH",
            description = "Where the API is served, if not where its servers say. May be repeated.")
    List<String> basePaths = new ArrayList<>();

    @Option(
            names = "--undeclared",
            description = "Also finds the properties that an open schema allows without naming them.")
    boolean undeclared;

    /** Prints the document's flaws, and goes on. */
    OpenApiValidator load() {
        OpenApiValidator.Builder builder = OpenApiValidator.builder()
                .document(spec)
                .tolerateFlaws(true)
                .undeclaredPropertiesSampleRate(undeclared ? 1 : 0);
        OpenApiValidator validator =
                (basePaths.isEmpty() ? builder : builder.basePath(basePaths.toArray(String[]::new))).build();
        Set<Issue> flaws = Set.copyOf(validator.flaws());
        validator
                .warnings()
                .forEach(issue -> command.commandLine()
                        .getErr()
                        .println((flaws.contains(issue) ? "error: " : "warning: ") + issue));
        return validator;
    }

    boolean skips(HarEntry entry, OpenApiValidator validator) {
        return !entry.isFor(hosts)
                || (entry.isCorsPreflight()
                        && validator.route(entry.request()).operation().isEmpty());
    }
}
