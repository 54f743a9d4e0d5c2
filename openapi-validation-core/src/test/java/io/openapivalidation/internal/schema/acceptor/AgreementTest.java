package io.openapivalidation.internal.schema.acceptor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import io.openapivalidation.Fixtures;
import io.openapivalidation.internal.example.ExampleValues;
import io.openapivalidation.internal.json.JsonReader;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.operation.Contract;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The acceptor and the evaluator must give the same verdict on every value, and its failing parts the report of the whole. */
class AgreementTest {
    static final int MUTATIONS = Integer.getInteger("mutations", 6);
    private static final Limits TWO_VIOLATIONS = new Limits(1 << 20, 1 << 20, 200, 1000, 100, 2);

    private final Mutations mutations = new Mutations(new Random(1));
    private final JsonReader reader = new JsonReader(Limits.DEFAULTS);
    private int valid;
    private int invalid;

    @Test
    void theyAgreeOnTheSchemasOfRealDocuments() throws IOException {
        int operations = 0;
        int covered = 0;
        int withoutExample = 0;
        int responses = 0;
        for (Path file : Fixtures.realDocuments()) {
            Contract contract = Contracts.of(file);
            Schemas schemas = contract.document().schemas();
            Set<Schema> all = new LinkedHashSet<>();
            for (Endpoint endpoint : contract.endpoints()) {
                Set<Schema> reached = reachable(Contracts.schemasOf(endpoint));
                all.addAll(reached);
                operations++;
                covered += reached.stream().noneMatch(AgreementTest::isHandedOver) ? 1 : 0;
                for (Schema response : Contracts.responseSchemasOf(endpoint)) {
                    responses++;
                    withoutExample += new ExampleValues(schemas).of(response).isEmpty() ? 1 : 0;
                }
            }
            all.removeIf(schema -> schema.keywords().isEmpty());
            ExampleValues examples = new ExampleValues(schemas);
            for (Schema schema : all) {
                compareAround(examples.of(schema).orElse(NullNode.getInstance()), schema, schemas);
            }
        }
        System.out.printf("Agreement: %d valid and %d invalid values%n", valid, invalid);
        System.out.printf("The acceptor covers %d of %d operations whole%n", covered, operations);
        System.out.printf(
                "A valid example is built for %d of %d response schemas%n", responses - withoutExample, responses);
        assertThat(Math.min(valid, invalid)).isGreaterThan(10_000);
        assertThat(covered).isGreaterThan(operations * 95 / 100);
        assertThat(withoutExample).isLessThan(responses / 100);
    }

    @Test
    void theyAgreeOnGeneratedSchemas() {
        RandomSchemas generator = new RandomSchemas(new Random(2));
        for (int i = 0; i < 250 * MUTATIONS; i++) {
            Engines engines = Engines.of(generator.schema(3), i % 3 == 0 ? TWO_VIOLATIONS : Limits.DEFAULTS);
            Schemas schemas = engines.schemas();
            Schema schema = engines.schema();
            compareAround(new ExampleValues(schemas).of(schema).orElse(NullNode.getInstance()), schema, schemas);
            compareAround(reader.read(Utf8.of(generator.value(2))), schema, schemas);
            compareAround(reader.read(Utf8.of(generator.value(4))), schema, schemas);
        }
        assertThat(Math.min(valid, invalid)).isGreaterThan(1000);
    }

    private void compareAround(JsonNode seed, Schema schema, Schemas schemas) {
        Acceptor acceptor = schemas.acceptor(schema).orElseThrow();
        JsonNode value = seed;
        for (int i = 0; i <= MUTATIONS; i++) {
            Utf8 json = Utf8.of(i % 2 == 0 ? value.toString() : value.toPrettyString());
            JsonNode tree = reader.read(json);
            boolean expected = schemas.evaluator().accepts(schema, tree);
            // On a tree the acceptor cannot read twice, so there it may give up.
            if (acceptor.screen(json).isValid() != expected || (acceptor.accepts(tree) && !expected)) {
                throw new AssertionError("Only the evaluator says " + expected + " of " + value + " at " + schema + " "
                        + schema.node().json());
            }
            if (!expected) {
                new Engines(schemas, schema).compareReports(json);
            }
            valid += expected ? 1 : 0;
            invalid += expected ? 0 : 1;
            value = mutations.of(expected ? value : seed);
        }
    }

    private static boolean isHandedOver(Schema schema) {
        Keywords keywords = schema.keywords();
        Set<JsonType> types = EnumSet.copyOf(keywords.values().types());
        return types.stream().anyMatch(type -> Planner.needsEvaluator(keywords, type));
    }

    private static Set<Schema> reachable(List<Schema> roots) {
        Set<Schema> found = new LinkedHashSet<>();
        Deque<Schema> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Schema schema = pending.poll();
            if (found.add(schema)) {
                subschemas(schema.keywords()).filter(Objects::nonNull).forEach(pending::add);
            }
        }
        return found;
    }

    /** Those under a keyword that is handed over need not be followed. */
    private static Stream<Schema> subschemas(Keywords keywords) {
        Keywords.InPlace inPlace = keywords.inPlace();
        List<Schema> all = new ArrayList<>(keywords.properties().declared().values());
        Stream.of(
                        inPlace.allOf(),
                        inPlace.anyOf(),
                        inPlace.oneOf(),
                        keywords.items().prefix())
                .forEach(all::addAll);
        keywords.properties().patterned().forEach(entry -> all.add(entry.schema()));
        Collections.addAll(
                all,
                inPlace.not(),
                keywords.items().rest(),
                keywords.properties().additional());
        Optional.ofNullable(inPlace.condition())
                .ifPresent(c -> Collections.addAll(all, c.test(), c.then(), c.otherwise()));
        Optional.ofNullable(inPlace.discriminator())
                .ifPresent(d -> all.addAll(d.choices().values()));
        return all.stream();
    }
}
