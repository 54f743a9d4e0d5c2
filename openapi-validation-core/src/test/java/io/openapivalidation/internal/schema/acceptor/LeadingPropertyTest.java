package io.openapivalidation.internal.schema.acceptor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.internal.json.Utf8;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeadingPropertyTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"type":"cat","a":1} | cat
            {  "type" : "big cat" } | big cat
            {"type":""} | ``
            {"a":1,"type":"cat"} |
            {"types":"cat"} |
            {"tape":"cat"} |
            {"typ\\u0065":"cat"} |
            {"type":"c\\u0061t"} |
            {"type":"chât"} |
            {"type":1,"a":"cat"} |
            {"type":{"type":"cat"}} |
            {"type":"cat |
            {"type" |
            { |
            """)
    void onlyPlainTextUnderTheFirstNameIsRead(String json, String expected) {
        byte[] padded = ("[" + json + "\"}").getBytes(UTF_8);
        assertThat(LeadingProperty.text(new Utf8(padded, 1, padded.length - 3), "type"))
                .isEqualTo(expected);
    }
}
