package io.openapivalidation.test;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.http.Body;
import io.openapivalidation.http.Part;
import io.openapivalidation.http.Request;
import io.openapivalidation.internal.text.MediaType;
import io.restassured.authentication.BasicAuthScheme;
import io.restassured.authentication.PreemptiveBasicAuthScheme;
import io.restassured.authentication.PreemptiveOAuth2HeaderScheme;
import io.restassured.specification.FilterableRequestSpecification;
import io.restassured.specification.MultiPartSpecification;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Rebuilds what REST Assured will send. A filter sees the request before its body and credentials are written. */
record RestAssuredRequests(FilterableRequestSpecification spec) {

    Request convert() {
        Request.Builder request = Request.builder(spec.getMethod(), spec.getURI());
        spec.getHeaders().forEach(header -> request.header(header.getName(), header.getValue()));
        spec.getCookies()
                .forEach(cookie ->
                        request.header("Cookie", cookie.getName() + "=" + Objects.toString(cookie.getValue(), "")));
        if (!spec.getHeaders().hasHeaderWithName("Authorization")) {
            authorization().ifPresent(value -> request.header("Authorization", value));
        }
        try {
            return request.body(body()).build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<String> authorization() {
        Object scheme = spec.getAuthenticationScheme();
        if (scheme instanceof PreemptiveOAuth2HeaderScheme bearer) {
            return Optional.of(bearer.generateAuthToken());
        }
        if (scheme instanceof PreemptiveBasicAuthScheme basic) {
            return Optional.of(basic.generateAuthToken());
        }
        if (scheme instanceof BasicAuthScheme basic) {
            byte[] credentials = (basic.getUserName() + ":" + basic.getPassword()).getBytes(ISO_8859_1);
            return Optional.of("Basic " + Base64.getEncoder().encodeToString(credentials));
        }
        return Optional.empty();
    }

    private Body body() throws IOException {
        if (!spec.getMultiPartParams().isEmpty()) {
            return parts();
        }
        Object content = spec.getBody();
        if (content instanceof InputStream) {
            return new Body.Omitted(); // Reading it would leave nothing to send.
        }
        byte[] bytes = content == null ? Fields.encode(fields(), charset()).getBytes(UTF_8) : bytes(content, charset());
        return new Body.Bytes(bytes, bytes.length);
    }

    private Body parts() throws IOException {
        List<Part> parts = new ArrayList<>();
        for (MultiPartSpecification part : spec.getMultiPartParams()) {
            Object content = part.getContent();
            if (content instanceof InputStream) {
                return new Body.Omitted();
            }
            // A text part is a field, although REST Assured gives it its default file name.
            String fileName =
                    content instanceof String && "file".equals(part.getFileName()) ? null : part.getFileName();
            parts.add(Fields.part(part.getControlName(), fileName, part.getMimeType(), bytes(content, UTF_8)));
        }
        fields().forEach(field -> parts.add(
                Fields.part(field.getKey(), null, null, field.getValue().getBytes(UTF_8))));
        return new Body.Parts(parts);
    }

    /** In a POST, {@code param} means a form field too; otherwise it is in the URL already. */
    private List<Map.Entry<String, String>> fields() {
        List<Map.Entry<String, String>> fields = new ArrayList<>();
        if (spec.getMethod().equals("POST")) {
            addFields(spec.getRequestParams(), fields);
        }
        if (!spec.getMethod().equals("GET")) {
            addFields(spec.getFormParams(), fields);
        }
        return fields;
    }

    private static void addFields(Map<String, ?> parameters, List<Map.Entry<String, String>> fields) {
        parameters.forEach((name, value) -> {
            Collection<?> values = value instanceof Collection<?> many ? many : Collections.singleton(value);
            values.forEach(item -> fields.add(Map.entry(name, String.valueOf(item))));
        });
    }

    private Charset charset() {
        MediaType type = MediaType.parse(Objects.toString(spec.getContentType(), ""));
        return Objects.requireNonNullElse(type == null ? null : type.charset(), UTF_8);
    }

    private static byte[] bytes(Object content, Charset charset) throws IOException {
        if (content instanceof File file) {
            return Files.readAllBytes(file.toPath());
        }
        return content instanceof byte[] bytes ? bytes : content.toString().getBytes(charset);
    }
}
