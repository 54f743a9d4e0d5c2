package io.openapivalidation;

import static io.openapivalidation.Fixtures.bodySchema;
import static io.openapivalidation.Fixtures.document;
import static io.openapivalidation.Fixtures.faults;
import static io.openapivalidation.Fixtures.messages;
import static io.openapivalidation.Fixtures.post;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.report.ValidationReport;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SchemaReadingsTest {
    private static final String PET = "Pet: {required: [kind], discriminator: {propertyName: kind}}";
    private static final String CAT =
            "Cat: {allOf: [{$ref: '#/components/schemas/Pet'}], properties: {lives: {type: integer}}}";

    private static boolean accepts(OpenApiValidator.Builder builder, String json) {
        ValidationReport report = builder.fastPath(true).build().validateRequest(post(json));
        assertThat(builder.fastPath(false).build().validateRequest(post(json))).isEqualTo(report);
        return report.isValid();
    }

    @Test
    void strictNullableOnlyWidensTheTypeBesideIt() {
        assertThat(accepts(bodySchema("3.0.3", "{type: string, nullable: true}").strictNullable(true), "null"))
                .isTrue();
        assertThat(accepts(
                        bodySchema("3.0.3", "{type: string, nullable: true, enum: [a]}")
                                .strictNullable(true),
                        "null"))
                .isFalse();
        assertThat(accepts(
                        bodySchema("3.0.3", "{nullable: true, allOf: [{type: string}]}")
                                .strictNullable(true),
                        "null"))
                .isFalse();
    }

    @Test
    void otherSiblingsOfAReferenceCountOnlySince31() {
        String schema = "{$ref: '#/components/schemas/Word', maxLength: 1}";
        assertThat(accepts(bodySchema("3.0.3", schema, "Word: {type: string}"), "'ab'"))
                .isTrue();
        assertThat(accepts(bodySchema("3.1.0", schema, "Word: {type: string}"), "'ab'"))
                .isFalse();
    }

    @Test
    void aParentKnowsItselfAndItsDescendants() {
        OpenApiValidator.Builder pets = bodySchema(
                "3.0.3",
                "{$ref: '#/components/schemas/Pet'}",
                PET,
                CAT,
                "Lion: {allOf: [{$ref: '#/components/schemas/Cat'}], required: [mane]}");
        assertThat(accepts(pets, "{'kind':'Pet'}")).isTrue();
        assertThat(accepts(pets, "{'mane':1,'kind':'Lion'}")).isTrue();
        assertThat(accepts(pets, "{'mane':1,'lives':'x','kind':'Lion'}")).isFalse();
        assertThat(messages(pets.build().validateRequest(post("{'kind':'Dog'}"))))
                .containsExactly("kind must be one of Pet, Cat or Lion.");
        assertThat(accepts(pets.selectByDiscriminator(false), "{'kind':'Cat','lives':'x'}"))
                .isTrue();
    }

    @Test
    void aChoiceThatHasBeenMadeIsNotUndoneByTheParent() {
        OpenApiValidator.Builder pets = bodySchema(
                "3.1.0",
                "{oneOf: [{$ref: '#/components/schemas/Cat'}, {type: 'null'}], discriminator: {propertyName: kind, mapping: {cat: Cat}}}",
                PET,
                CAT);
        assertThat(accepts(pets, "{'kind':'cat'}")).isTrue();
        assertThat(accepts(pets, "{'kind':'cat','lives':'x'}")).isFalse();
        assertThat(accepts(pets, "{'kind':{}}")).isFalse();
    }

    @Test
    void inlineBranchesAnswerToTheValuesThatTheyPin() {
        OpenApiValidator.Builder shapes = bodySchema("3.1.0", """
                {discriminator: {propertyName: k}, oneOf: [{properties: {k: {const: a}}, required: [x]}, {properties: {k: {enum: [1]}}}]}""");
        assertThat(accepts(shapes, "{'k':1}")).isTrue();
        assertThat(faults(shapes.build().validateRequest(post("{'k':'a'}"))))
                .containsExactly("required /request/body/x");
    }

    @Test
    void aSharedSchemaIsExcusedOnlyWhereItsPropertyIsReadOnly() {
        OpenApiValidator.Builder things = bodySchema("3.0.3", """
                {properties: {a: {allOf: [{$ref: '#/components/schemas/HasId'}, {properties: {id: {readOnly: true}}}]},\
                 b: {$ref: '#/components/schemas/HasId'}}}""", "HasId: {required: [id]}");
        assertThat(faults(things.build().validateRequest(post("{'a':{},'b':{}}"))))
                .containsExactly("required /request/body/b/id");
        assertThat(accepts(things, "{'a':{'id':1}}")).isFalse();
        assertThat(accepts(things.enforceReadWriteOnly(false), "{'a':{'id':1}}"))
                .isTrue();
        assertThat(accepts(things, "{'a':{}}")).isTrue();
    }

    @Test
    void schemasThatOnlyReferToEachOtherEnd() {
        assertThat(accepts(
                        bodySchema(
                                "3.1.0",
                                "{$ref: '#/components/schemas/A'}",
                                "A: {$ref: '#/components/schemas/B'}",
                                "B: {$ref: '#/components/schemas/A'}"),
                        "1"))
                .isTrue();
        assertThat(accepts(
                        bodySchema(
                                "3.1.0",
                                "{$ref: '#/components/schemas/A'}",
                                "A: {type: string, allOf: [{$ref: '#/components/schemas/A'}]}"),
                        "1"))
                .isFalse();
    }

    @Test
    void identifiersAndAnchorsResolveAndAnIdKeepsItsFile() {
        OpenApiValidator.Builder builder = bodySchema(
                "3.1.0",
                "{prefixItems: [{$ref: 'https://example.org/pet'}, {$ref: '#word'}]}",
                "Pet: {$id: 'https://example.org/pet', properties: {name: {$ref: '#/components/schemas/Word'}}}",
                "Word: {$anchor: word, type: string}");
        assertThat(faults(builder.build().validateRequest(post("[{'name':1},2]"))))
                .containsExactly("type /request/body/0/name", "type /request/body/1");
    }

    @Test
    void theDocumentChoosesItsDialect() {
        OpenApiValidator.Builder draft7 = document("3.1.0", """
                jsonSchemaDialect: 'http://json-schema.org/draft-07/schema#'
                paths: {/things: {post: {requestBody: {content: {application/json: {schema: {prefixItems: [false], maxItems: 1}}}}}}}
                """);
        assertThat(accepts(draft7, "[1]")).isTrue();
        assertThat(accepts(draft7, "[1,2]")).isFalse();
    }

    @Test
    void formatsAreOptional() {
        assertThat(accepts(bodySchema("3.1.0", "{format: uuid}").assertFormats(false), "'x'"))
                .isTrue();
        assertThat(accepts(bodySchema("3.1.0", "{format: iban}"), "'x'")).isTrue();
        assertThat(bodySchema("3.1.0", "{format: 'double(10,2)'}").build().warnings())
                .hasSize(1);
        assertThat(accepts(bodySchema("3.1.0", "{format: iban}").extraFormats(true), "'x'"))
                .isFalse();
        assertThat(accepts(bodySchema("3.1.0", "{format: 'between(10, 20)'}").extraFormats(true), "21"))
                .isFalse();
    }

    @Test
    void propertiesPastTheSixtyFourthAreRequiredAndUniqueToo() {
        List<String> names = IntStream.range(0, 70).mapToObj(i -> "p" + i).toList();
        OpenApiValidator.Builder wide = bodySchema("3.1.0", "{required: " + names + "}");
        String all = names.stream().map(name -> "'" + name + "':1").collect(Collectors.joining(","));
        assertThat(accepts(wide, "{" + all + "}")).isTrue();
        assertThat(accepts(wide, "{" + all.replace("p69", "q") + "}")).isFalse();
        assertThat(accepts(wide, "{" + all + ",'p69':1}")).isFalse();
    }
}
