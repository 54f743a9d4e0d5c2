package io.openapivalidation.internal.lint;

import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.routing.Declarations;
import io.openapivalidation.internal.routing.PathKey;
import io.openapivalidation.internal.routing.PathTemplate;
import io.openapivalidation.internal.routing.Placeholder;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.Node;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds paths to each other, and their variables to their parameters. */
final class PathRules {
    private final DocumentFiles files;
    private final Lint lint;
    private final Map<String, String> byShape = new HashMap<>();

    PathRules(DocumentFiles files, Lint lint) {
        this.files = files;
        this.lint = lint;
    }

    void check(String type, Node value, Node use) {
        if (type.equals("PathItem") && files.root().get("paths").equals(use.parent())) {
            checkPath(use);
            checkVariables(value, use);
        }
    }

    private void checkPath(Node use) {
        if (!use.name().startsWith("/")) {
            lint.error(use, "A path must start with a slash.");
        }
        // What a variable says beyond its name tells paths apart.
        String beyondNames = new PathTemplate(use.name())
                .placeholders().stream()
                        .map(variable -> variable.span() + variable.regex() + variable.segments())
                        .collect(Collectors.joining(" "));
        String twin = byShape.putIfAbsent(PathTemplate.shapeOf(use.name()) + " " + beyondNames, use.name());
        if (twin != null) {
            String message = "This path differs from " + SafeText.of(twin, 200)
                    + " only in the names of its variables: merge the two.";
            // Swagger 2.0 does not forbid it.
            lint.errorIf(!files.root().has("swagger"), use, message);
        }
    }

    private void checkVariables(Node item, Node use) {

        List<Node> operations = Stream.concat(
                        item.members().stream().filter(member -> Endpoint.METHOD_FIELDS.contains(member.name())),
                        item.get("additionalOperations").members().stream())
                .toList();
        for (Node operation : operations) {
            List<Node> entries = Stream.of(use, item, operation)
                    .flatMap(owner -> owner.get("parameters").elements().stream())
                    .toList();
            PathTemplate template = new PathTemplate(
                    use.name(),
                    Declarations.of(
                            entries.stream()
                                    .map(entry -> Lint.follow(files, entry))
                                    .toList(),
                            Set.of()));
            Set<String> missing = template.placeholders().stream()
                    .map(Placeholder::name)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            Set<String> variables = new LinkedHashSet<>(missing);
            template.key().query().stream()
                    .map(PathKey.Pair::variable)
                    .filter(Objects::nonNull)
                    .forEach(variables::add);
            for (Node entry : entries) {
                Node parameter = Lint.follow(files, entry);
                String name = parameter.text("name", "");
                if (parameter.text("in", "").equals("path") && !missing.remove(name) && !variables.contains(name)) {
                    lint.error(
                            entry,
                            "The path has no variable {" + SafeText.name(name) + "}" + Wording.advice(name, variables));
                }
            }
            missing.forEach(name -> lint.error(
                    operation,
                    "The path's variable {" + SafeText.name(name) + "} has no parameter: add one with in: path."));
        }
    }
}
