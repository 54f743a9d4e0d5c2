package io.openapivalidation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import io.openapivalidation.document.DocumentReader;
import io.openapivalidation.document.Issue;
import io.openapivalidation.document.OpenApiDocument;
import io.openapivalidation.document.Result;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.context.Options;
import io.openapivalidation.internal.operation.Contract;
import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.schema.model.Dialect;
import io.openapivalidation.internal.schema.model.SchemaOptions;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.SpecVersion;
import io.openapivalidation.internal.tree.Uris;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Compiles a document, and stops at anything that would make a later check impossible or wrong. */
final class Loader {
    private static final Logger LOG = LoggerFactory.getLogger(OpenApiValidator.class);
    private static final int MAX_LOGGED_WARNINGS = 20;

    private final List<Issue> warnings = new ArrayList<>();

    OpenApiDocument read(Result<OpenApiDocument> result) {
        warnings.addAll(result.issues());
        return result.value().orElseThrow(() -> new InvalidDocumentException(result.errors()));
    }

    OpenApiDocument take(OpenApiDocument document) {
        warnings.addAll(Issues.of(
                Issue.Severity.WARNING, DocumentFiles.of(document).root().file().flaws()));
        return document;
    }

    /** Returns the document with these texts in place of its files. The others are taken as they were loaded. */
    static OpenApiDocument reread(OpenApiDocument document, Map<String, String> texts) {
        DocumentFiles files = DocumentFiles.of(document);
        DocumentReader.Builder reader = DocumentReader.builder().loose(true).maxDocumentSize(Integer.MAX_VALUE);
        files.loader().registered().keySet().stream()
                .filter(uri ->
                        !texts.containsKey(Uris.resolve(files.root().file().uri(), uri)))
                .forEach(uri -> reader.reference(
                        uri, requireNonNull(files.loader().registered().get(uri))));
        files.loaded()
                .forEach(file -> reader.reference(
                        file.uri(),
                        requireNonNullElseGet(texts.get(file.uri()), file.root().json()::toString)));
        return new Loader().read(reader.build().read(files.root().file().uri()));
    }

    Contract compile(
            OpenApiDocument document,
            Options options,
            SchemaOptions schemaOptions,
            boolean fastPath,
            UnknownFormat unknownFormat) {
        DocumentFiles files = DocumentFiles.of(document);
        try {
            Schemas schemas = new Schemas(
                    files, Dialect.of(SpecVersion.of(files.root())), schemaOptions, options.limits(), fastPath);
            Contract contract = new Contract(new DocumentContext(schemas, options));
            List<Flaw> flaws = contract.document().flaws();
            Issues.throwIfAny(Stream.concat(
                            contract.document().errors().stream(),
                            options.tolerateFlaws() ? Stream.empty() : flaws.stream())
                    .toList());
            warnings.addAll(0, Issues.of(Issue.Severity.WARNING, flaws));
            if (unknownFormat == UnknownFormat.FAIL) {
                Issues.throwIfAny(schemas.unknownFormats());
            }
            warnings.addAll(
                    Issues.of(Issue.Severity.WARNING, contract.document().warnings()));
            warnings.addAll(Issues.of(Issue.Severity.WARNING, schemas.unknownFormats()));
            return contract;
        } catch (BrokenDocumentException e) {
            throw Issues.invalid(List.of(e.flaw()));
        }
    }

    /** A scheme that nobody judges, beside others that are, is more likely an oversight than a choice. */
    static void checkSecurityHandlers(Contract contract) {
        Options options = contract.document().options();
        if (options.securityHandlers().isEmpty()) {
            return;
        }
        Set<String> unjudged = new TreeSet<>();
        contract.endpoints()
                .forEach(endpoint -> unjudged.addAll(endpoint.security().readableSchemeNames()));
        Set<String> unused = new TreeSet<>(options.securityHandlers().keySet());
        unused.removeAll(unjudged);
        unjudged.removeAll(options.securityHandlers().keySet());
        unjudged.removeAll(options.presenceOnly());
        if (!unjudged.isEmpty()) {
            throw new MissingSecurityHandlerException(unjudged, unused);
        }
    }

    static void checkMultiSegmentVariables(Contract contract) {
        contract.document().options().multiSegmentVariables().forEach((id, names) -> {
            for (String name : names) {
                if (contract.endpoints().stream()
                        .noneMatch(endpoint ->
                                endpoint.id().equals(id) && endpoint.template().hasVariable(name))) {
                    throw new IllegalStateException("multiSegmentVariables names {" + SafeText.name(name)
                            + "} of the operation " + SafeText.name(id)
                            + ", but the document has no such operation with that variable in its path.");
                }
            }
        });
    }

    static void checkRules(List<Rule> rules, Set<String> operationIds) {
        for (Rule rule : rules) {
            String id = rule.operationId();
            if (id != null && !operationIds.contains(id)) {
                throw new IllegalStateException("A rule names the operation " + SafeText.name(id)
                        + ", which the document lacks" + Wording.advice(id, operationIds));
            }
        }
    }

    /** Takes a bare schema that has been inspected. */
    static List<Issue> logWarningsOf(Schemas schemas) {
        List<Flaw> flaws = new ArrayList<>();
        schemas.files().loaded().forEach(file -> flaws.addAll(file.flaws()));
        flaws.addAll(schemas.warnings());
        flaws.addAll(schemas.unknownFormats());
        List<Issue> issues = Issues.of(Issue.Severity.WARNING, new LinkedHashSet<>(flaws));
        issues.stream().limit(MAX_LOGGED_WARNINGS).forEach(warning -> LOG.warn("{}", warning));
        return issues;
    }

    List<Issue> logWarnings() {
        List<Issue> distinct = warnings.stream().distinct().toList();
        distinct.stream().limit(MAX_LOGGED_WARNINGS).forEach(warning -> LOG.warn("{}", warning));
        if (distinct.size() > MAX_LOGGED_WARNINGS) {
            LOG.warn(
                    "The document has {} more warnings; the lint command lists them.",
                    distinct.size() - MAX_LOGGED_WARNINGS);
        }
        return distinct;
    }
}
