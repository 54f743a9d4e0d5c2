package io.openapivalidation.internal.schema.acceptor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.internal.evidence.Evidence;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.schema.model.Dialect;
import io.openapivalidation.internal.schema.model.Direction;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.schema.model.SchemaOptions;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.FileLoader;
import io.openapivalidation.internal.tree.SourceFile;
import io.openapivalidation.internal.tree.SpecVersion;
import io.openapivalidation.report.ErrorCode;
import io.openapivalidation.report.ValidationReport;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Holds the scanner and the acceptor against Jackson and networknt, for one schema. */
public record Engines(Schemas schemas, Schema schema) {
    private static final Subject BODY = Subject.body(ErrorCode.INVALID_BODY, "/body", "The body");

    public static Engines of(String yaml, Limits limits) {
        SourceFile file = SourceFile.parse(FileLoader.IN_MEMORY, "schema", yaml);
        Schemas schemas = new Schemas(
                new DocumentFiles(file, FileLoader.withDefaults()),
                Dialect.of(SpecVersion.V3_1),
                SchemaOptions.defaults(),
                limits,
                true);
        return new Engines(
                schemas, schemas.compile(file.root(), Direction.REQUEST).schema());
    }

    Screening screen(Utf8 json) {
        return schemas.acceptor(schema).orElseThrow().screen(json);
    }

    /** Throws unless they agree on any bytes, and returns whether the acceptor takes them. */
    public boolean compare(byte[] bytes) {
        // What stands around the text must not be read.
        byte[] padded = new byte[bytes.length + 12];
        Arrays.fill(padded, (byte) "\"1}] e".charAt(bytes.length % 6));
        System.arraycopy(bytes, 0, padded, 3, bytes.length);
        Utf8 json = new Utf8(padded, 3, bytes.length);

        boolean accepted = screen(json).isValid();
        assertThat(screen(new Utf8(bytes, 0, bytes.length)).isValid()).isEqualTo(accepted);
        boolean decodes = Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
        assertThat(json.isWellFormed()).isEqualTo(decodes);
        if (!decodes) {
            assertThat(accepted).isFalse();
            assertThatThrownBy(() -> schemas.compiled(schema).check(json, BODY, new Findings(1)))
                    .hasMessageContaining("must be valid UTF-8 text");
            return false;
        }
        assertThat(orRefusal(() -> screen(json).tree()))
                .isEqualTo(orRefusal(() -> schemas.reader().read(json)));
        if (accepted) {
            assertThat(schemas.evaluator().accepts(schema, schemas.reader().read(json)))
                    .isTrue();
        } else {
            compareReports(json);
        }
        return accepted;
    }

    /** Throws unless the report from the failing parts is that of the whole, with the same evidence. */
    void compareReports(Utf8 json) {
        Object ofParts =
                orRefusal(() -> report(findings -> schemas.compiled(schema).check(json, BODY, findings)));
        Object ofWhole = orRefusal(() -> report(
                findings -> schemas.evaluator().check(schema, schemas.reader().read(json), BODY, findings)));
        assertThat(ofParts).isEqualTo(ofWhole);
    }

    private List<Object> report(Consumer<Findings> check) {
        Findings findings = new Findings(schemas.reader().limits().maxViolations());
        check.accept(findings);
        ValidationReport report = findings.toReport();
        return List.of(report, Evidence.faultsOf(report));
    }

    private static Object orRefusal(Supplier<Object> work) {
        try {
            return work.get();
        } catch (MalformedException e) {
            return e.path() + e.demand();
        } catch (LimitExceededException e) {
            return e.demand();
        }
    }
}
