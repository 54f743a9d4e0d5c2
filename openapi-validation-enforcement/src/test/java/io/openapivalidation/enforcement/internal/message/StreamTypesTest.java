package io.openapivalidation.enforcement.internal.message;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamTypesTest {
    @ParameterizedTest
    @CsvSource({
        "text/event-stream;charset=UTF-8, true",
        "Multipart/X-Mixed-Replace; boundary=cut, true",
        "application/x-ndjson, true",
        "application/jsonlines, true",
        "application/geo+json-seq, true",
        "application/stream+json, true",
        "application/json, false",
        "application/json; profile=json-seq, false",
        "text/plain, false",
        ", false"
    })
    void aStreamIsToldByItsTypeAlone(String contentType, boolean isStream) {
        assertThat(StreamTypes.includes(contentType)).isEqualTo(isStream);
    }
}
