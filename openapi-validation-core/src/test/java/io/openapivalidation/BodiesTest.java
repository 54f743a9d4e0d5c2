package io.openapivalidation;

import static io.openapivalidation.Fixtures.bodySchema;
import static io.openapivalidation.Fixtures.document;
import static io.openapivalidation.Fixtures.faults;
import static io.openapivalidation.Fixtures.messages;
import static io.openapivalidation.Fixtures.ok;
import static io.openapivalidation.Fixtures.post;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.http.Body;
import io.openapivalidation.http.Part;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.spi.BodyDecoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BodiesTest {
    private static final String COUNT = "{type: object, required: [count], properties: {count: {type: integer}}}";

    private final OpenApiValidator counts = bodySchema("3.1.0", COUNT).build();

    public record Counted(Object count) {}

    private static OpenApiValidator.Builder taking(String mediaType, String entry) {
        return document(
                "3.2.0", "paths: {/things: {post: {requestBody: {content: {'%s': %s}}}}}".formatted(mediaType, entry));
    }

    private static Request.Builder json() {
        return Request.builder("POST", "/things").header("Content-Type", "application/json");
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream zip = new GZIPOutputStream(out)) {
            zip.write(bytes);
        }
        return out.toByteArray();
    }

    @Test
    void aValueIsCheckedAsItIsEvenWhereJsonIsCoerced() {
        OpenApiValidator coercing =
                bodySchema("3.1.0", COUNT).coerceJsonBodies(true).build();
        Request.Builder request = Request.builder("POST", "/things");

        assertThat(coercing.validateRequest(post("{'count':'1'}")).isValid()).isTrue();
        assertThat(coercing.validateRequest(request.bodyValue(new Counted(1)).build())
                        .isValid())
                .isTrue();
        assertThat(faults(coercing.validateRequest(
                        request.bodyValue(Map.of("count", "1")).build())))
                .containsExactly("type /request/body/count");
    }

    @Test
    void gzipIsInflatedAndAnUnknownCodingIsNoWayRound() throws IOException {
        byte[] wrong = "{\"count\":true}".getBytes(UTF_8);
        assertThat(faults(counts.validateRequest(json().header("Content-Encoding", "GZIP")
                        .body(gzip(wrong))
                        .build())))
                .containsExactly("type /request/body/count");
        assertThat(faults(counts.validateRequest(
                        json().header("Content-Encoding", "other").body(wrong).build())))
                .containsExactly("type /request/body/count");
        assertThat(counts.validateRequest(json().header("Content-Encoding", "br")
                                .body(gzip(wrong))
                                .build())
                        .status())
                .isEqualTo(415);
        assertThat(messages(counts.validateRequest(
                        json().header("Content-Encoding", "gzip").body(wrong).build())))
                .containsExactly("The body must be valid gzip data, as Content-Encoding says.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/json; charset=nonesuch",
                "application/json; charset=utf-8; charset=utf-16",
                "*/*",
                "json",
                "application/json, text/plain"
            })
    void anAmbiguousContentTypeIsRefused(String contentType) {
        assertThat(counts.validateRequest(post(contentType, "{\"count\":1}")).status())
                .isEqualTo(415);
    }

    @Test
    void aRepeatedContentTypeMustAgree() {
        assertThat(counts.validateRequest(json().header("Content-Type", "application/json")
                                .body("{\"count\":1}")
                                .build())
                        .isValid())
                .isTrue();
        assertThat(counts.validateRequest(json().header("Content-Type", "text/xml")
                                .body("{\"count\":1}")
                                .build())
                        .status())
                .isEqualTo(415);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32BE"})
    void jsonInAnotherUnicodeEncodingIsRead(String charset) {
        assertThat(faults(counts.validateRequest(json().body("{\"count\":true}".getBytes(Charset.forName(charset)))
                        .build())))
                .containsExactly("type /request/body/count");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{\"coun\u00ff\u00ff\u00fft\":1}", "{\"c\u00c1\u00afunt\":1}", "{\"count\":1,\"a\":\"\u00e9\"}"})
    void malformedUtf8IsRefusedEvenWhereJacksonWouldReadIt(String bytes) {
        assertThat(counts.validateRequest(post("{'count':1,'a':'" + "é".repeat(300) + "'}"))
                        .isValid())
                .isTrue();
        assertThat(messages(counts.validateRequest(
                        json().body(bytes.getBytes(ISO_8859_1)).build())))
                .containsExactly("The body must be valid UTF-8 text, or name its charset in Content-Type.");
    }

    @Test
    void theDefaultContentTypeIsAnOption() {
        OpenApiValidator validator = bodySchema("3.1.0", COUNT)
                .defaultContentType("application/json")
                .build();
        assertThat(validator
                        .validateRequest(Request.builder("POST", "/things")
                                .body("{\"count\":1}")
                                .build())
                        .isValid())
                .isTrue();
    }

    @Test
    void aTypeIsUncheckedUntilItHasADecoder() {
        OpenApiValidator.Builder builder = taking("application/xml", "{schema: " + COUNT + "}");
        Request request = post("application/xml", "<count/>");
        assertThat(builder.build().validateRequest(request).unchecked()).containsExactly(UncheckedReason.NO_DECODER);
        assertThat(builder.build().operations().get(0).readsRequestBody("application/xml"))
                .isFalse();

        OpenApiValidator decoding = builder.decoder(new BodyDecoder() {
                    @Override
                    public boolean supports(String mediaType) {
                        return mediaType.equals("application/xml");
                    }

                    @Override
                    public Object decode(byte[] body, String contentType) throws IOException {
                        if (body[0] != '<') {
                            throw new IOException("s3cret");
                        }
                        return Map.of("count", "none");
                    }
                })
                .build();
        assertThat(faults(decoding.validateRequest(request))).containsExactly("type /request/body/count");
        assertThat(messages(decoding.validateRequest(post("application/xml", "x"))))
                .containsExactly("The body must be valid application/xml.");
    }

    @Test
    void anOmittedBodyIsUncheckedOnlyIfItsContentMatters() {
        assertThat(counts.validateRequest(json().body(new Body.Omitted()).build())
                        .unchecked())
                .containsExactly(UncheckedReason.BODY_UNAVAILABLE);

        OpenApiValidator images = taking("image/*", "{schema: {type: string, format: binary, maxLength: 5}}")
                .build();
        Request.Builder upload = Request.builder("POST", "/things")
                .header("Content-Type", "image/png")
                .body(new Body.Omitted());
        assertThat(messages(images.validateRequest(
                        upload.header("Content-Length", "6").build())))
                .containsExactly("The body must have at most 5 bytes.");
    }

    @Test
    void mediaTypeParametersChooseAmongEntries() {
        OpenApiValidator validator = taking(
                        "application/json; version=2",
                        "{schema: {type: array}}, application/json: {schema: {type: object}}")
                .build();
        assertThat(validator
                        .validateRequest(post("application/json;version=2", "[]"))
                        .isValid())
                .isTrue();
        assertThat(validator.validateRequest(post("application/json", "[]")).isValid())
                .isFalse();
    }

    @Test
    void aFormsUndeclaredAndBracketedFieldsAreChecked() {
        String form = "application/x-www-form-urlencoded";
        OpenApiValidator validator = taking(
                        form, "{schema: {additionalProperties: false, properties: {box: " + COUNT + "}}}")
                .build();
        assertThat(validator.validateRequest(post(form, "box[count]=1")).isValid())
                .isTrue();
        assertThat(faults(validator.validateRequest(post(form, "box[count]=x&other=1"))))
                .containsExactlyInAnyOrder("type /request/body/box/count", "additionalProperties /request/body/other");
        assertThat(validator.validateRequest(post(form, "box=x&box[count]=1")).isValid())
                .isFalse();
    }

    @Test
    void aFormsListIsJsonOnlyIfItsItemsAre() {
        String form = "application/x-www-form-urlencoded";
        OpenApiValidator validator = taking(
                        form,
                        "{schema: {properties: {tags: {items: {type: string}}, ids: {items: {type: integer}}, boxes: {items: "
                                + COUNT + "}}}}")
                .build();
        assertThat(validator
                        .validateRequest(post(form, "tags=[draft&boxes=[{\"count\":1}]"))
                        .violations())
                .isEmpty();
        assertThat(faults(validator.validateRequest(post(form, "ids=[1]&boxes={}"))))
                .containsExactly("type /request/body/ids/0", "required /request/body/boxes/0/count");
    }

    @Test
    void aBinaryBranchDoesNotSwitchTheOthersOff() {
        OpenApiValidator validator = taking("*/*", "{schema: {oneOf: [{type: string, format: binary}, " + COUNT + "]}}")
                .build();
        assertThat(validator.validateRequest(post("image/png", "pixels")).isValid())
                .isTrue();
        assertThat(validator.validateRequest(post("{}")).isValid()).isFalse();
        assertThat(messages(taking("image/png", "{schema: {maxLength: 1}}")
                        .build()
                        .validateRequest(post("image/png", "é"))))
                .containsExactly("The body must have at most 1 byte.");
    }

    @Test
    void uploadsAreNotOpenedAndOtherPartsCannotHideBehindAType() {
        OpenApiValidator validator =
                taking("multipart/form-data", """
                {schema: {additionalProperties: false, properties: {file: {type: string, format: binary, maxLength: 9}, meta: %s}},\
                 encoding: {file: {headers: {X-Sum: {required: true}}}}}""".formatted(COUNT)).build();
        Part.Content unopenable = () -> {
            throw new AssertionError("The upload was opened");
        };
        List<Part> parts = List.of(
                new Part("file", "a.png", Map.of(), 10, unopenable),
                new Part("extra", "b.png", Map.of(), 1, unopenable),
                new Part(
                        "meta",
                        "m",
                        Map.of("content-type", "image/png"),
                        2,
                        () -> new ByteArrayInputStream("{}".getBytes(UTF_8))));
        Request request = Request.builder("POST", "/things")
                .header("Content-Type", "multipart/form-data; boundary=b")
                .body(new Body.Parts(parts))
                .build();

        assertThat(messages(validator.validateRequest(request)))
                .containsExactlyInAnyOrder(
                        "file is a part whose header X-Sum is required, but is missing.",
                        "file must have at most 9 bytes.",
                        "meta.count is required, but is missing.",
                        "extra is not a known property; remove it.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "no boundary",
                "--b\r\nContent-Disposition: form-data; name=a\r\n\r\ncut short",
                "--b\r\n\r\nnameless\r\n--b--",
                "--b\r\nno header\r\n--b--"
            })
    void malformedMultipartIsRefused(String body) {
        OpenApiValidator validator =
                taking("multipart/form-data", "{schema: {type: object}}").build();
        assertThat(faults(validator.validateRequest(post("multipart/form-data; boundary=b", body))))
                .containsExactly("syntax /request/body");
    }

    @Test
    void sequencesAreCheckedItemByItem() {
        String entry = "{itemSchema: " + COUNT + "}";
        assertThat(faults(taking("application/json-seq", entry)
                        .build()
                        .validateRequest(post("application/json-seq", "\u001e{\"count\":\n1}\n\u001e{}\n"))))
                .containsExactly("required /request/body/1/count");
        assertThat(faults(taking("application/jsonl", entry)
                        .build()
                        .validateRequest(post("application/jsonl", "{\"count\":1}\r\n\r\n{"))))
                .containsExactly("syntax /request/body/1");
        assertThat(faults(taking("multipart/mixed", entry)
                        .build()
                        .validateRequest(post(
                                "multipart/mixed; boundary=b",
                                "--b\r\nContent-Type: application/json\r\n\r\n{}\r\n--b--"))))
                .containsExactly("required /request/body/0/count");
    }

    @Test
    void statusesThatHttpItselfMakesPassOnlyWhenAskedFor() {
        Response notModified = Response.builder(304).build();
        Response fragment = Response.builder(206)
                .header("Content-Range", "bytes 0-0/9")
                .body("{")
                .build();

        assertThat(counts.validateResponse(
                                json().header("If-None-Match", "\"a\"").build(), notModified)
                        .isValid())
                .isTrue();
        assertThat(messages(counts.validateResponse(json().build(), notModified)))
                .containsExactly("The response status must be 200, but is 304.");
        assertThat(counts.validateResponse(json().header("Range", "bytes=0-0").build(), fragment)
                        .unchecked())
                .containsExactly(UncheckedReason.PARTIAL_CONTENT);
    }

    @Test
    void aResponseIsCheckedWithNoRequest() {
        assertThat(faults(counts.operation("addThing").orElseThrow().validateResponse(ok("{}"))))
                .containsExactly("required /response/body/count");
    }
}
