package io.openapivalidation.webflux.internal.request;

import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.enforcement.internal.message.SentBody;
import io.openapivalidation.http.Body;
import io.openapivalidation.webflux.internal.body.SpringHeaders;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.http.codec.multipart.Part;
import org.springframework.util.MultiValueMap;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Forms and uploads that Spring has parsed, so that their bytes are gone. */
public final class ParsedBodies {
    private ParsedBodies() {}

    public static boolean isUpload(@Nullable String contentType) {
        String type = MediaType.MULTIPART_FORM_DATA_VALUE;
        return contentType != null && contentType.regionMatches(true, 0, type, 0, type.length());
    }

    static SentBody ofForm(MultiValueMap<String, String> form, HttpHeaders headers) {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        form.forEach((name, values) -> fields.put(
                name, values.stream().map(value -> Objects.toString(value, "")).toList()));
        Charset charset = FormText.charsetOf(SpringHeaders.first(headers, HttpHeaders.CONTENT_TYPE));
        byte[] text = FormText.encode(fields, charset).getBytes(charset);
        return SentBody.of(new Body.Bytes(text, text.length), SpringHeaders.lengthOf(headers));
    }

    /** Reads each part once for its size, which Spring does not keep. Opening one of the returned parts waits. */
    static Mono<SentBody> ofParts(MultiValueMap<String, Part> parts, HttpHeaders headers) {
        if (parts.isEmpty()) {
            return Mono.just(SentBody.of((Body.Bytes) Body.none(), SpringHeaders.lengthOf(headers)));
        }
        return Flux.fromIterable(parts.values())
                .concatMapIterable(named -> named)
                .concatMap(part -> sizeOf(part).map(size -> convert(part, size)))
                .collectList()
                .map(all -> new SentBody(new Body.Parts(all), null, null));
    }

    private static Mono<Long> sizeOf(Part part) {
        return part.content().reduce(0L, (size, chunk) -> {
            int count = chunk.readableByteCount();
            DataBufferUtils.release(chunk);
            return size + count;
        });
    }

    private static io.openapivalidation.http.Part convert(Part part, long size) {
        Map<String, String> headers = new HashMap<>();
        SpringHeaders.forEach(part.headers(), headers::putIfAbsent);
        return new io.openapivalidation.http.Part(
                part.name(),
                part instanceof FilePart file ? file.filename() : null,
                headers,
                size,
                () -> DataBufferUtils.subscriberInputStream(part.content(), 1));
    }
}
