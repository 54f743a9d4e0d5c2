package io.openapivalidation.internal.lint;

import io.openapivalidation.internal.operation.MissingOperations;
import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.structure.Grammar;
import io.openapivalidation.internal.structure.Traversal;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.LinkedHashSet;
import java.util.Set;

/** Finds a document's own errors and warnings. */
public final class Lint {
    private final Set<Flaw> errors = new LinkedHashSet<>();
    private final Set<Flaw> warnings = new LinkedHashSet<>();

    private Lint() {}

    public static Lint of(DocumentFiles files) {
        Lint lint = new Lint();
        Schemas schemas = Schemas.of(files);
        SpecVersion version = SpecVersion.of(files.root());
        FormRules form = new FormRules(new Grammar(version), version, lint);
        ObjectRules objects = new ObjectRules(files, version, lint);
        ParameterRules parameters = new ParameterRules(files, version, lint);
        PathRules paths = new PathRules(files, lint);
        SchemaRules schemaRules = new SchemaRules(schemas, version, lint);
        ReadingRules readings = new ReadingRules(schemas, version, lint);
        Traversal.walk(schemas, new Traversal.Listener() {
            @Override
            public void meet(String type, Node value, Node use) {
                if (form.check(type, value)) {
                    objects.check(type, value);
                    parameters.check(type, value);
                    paths.check(type, value, use);
                    schemaRules.check(type, value);
                    readings.meet(type, value, use);
                }
            }

            @Override
            public void broken(Flaw flaw) {
                lint.errors.add(flaw);
            }
        });
        lint.errors.addAll(schemaRules.inspect());
        readings.check();
        // Beside errors, a lack of operations is no news.
        MissingOperations.warnings(files.root()).entrySet().stream()
                .filter(warning ->
                        lint.errors.isEmpty() || !warning.getKey().name().equals("paths"))
                .forEach(warning -> lint.warning(warning.getKey(), warning.getValue()));
        lint.warnings.addAll(schemas.warnings());
        lint.warnings.addAll(schemas.unknownFormats());
        files.loaded().forEach(file -> lint.warnings.addAll(file.flaws()));
        lint.warnings.removeIf(warning -> lint.errors.stream()
                .anyMatch(error -> error.pointer().equals(warning.pointer()) && error.line() == warning.line()));
        return lint;
    }

    void error(Node place, String message) {
        errors.add(place.flaw(message));
    }

    void warning(Node place, String message) {
        warnings.add(place.flaw(message));
    }

    /** For a rule that only some versions have: in the others it is a warning. */
    void errorIf(boolean forbidden, Node place, String message) {
        (forbidden ? errors : warnings).add(place.flaw(message));
    }

    void require(Node object, String field) {
        if (!object.has(field)) {
            error(object, "The field " + field + " is required here: add it.");
        }
    }

    void exclusive(Node object, String one, String... others) {
        for (String other : others) {
            if (object.has(one) && object.has(other)) {
                error(object.get(other), "There may be " + one + " or " + other + ", not both: remove one.");
            }
        }
    }

    /** A reference that leads nowhere stands for itself; the traversal reports it. */
    static Node follow(DocumentFiles files, Node entry) {
        try {
            return files.follow(entry);
        } catch (BrokenDocumentException e) {
            return entry;
        }
    }

    public Set<Flaw> errors() {
        return errors;
    }

    public Set<Flaw> warnings() {
        return warnings;
    }
}
