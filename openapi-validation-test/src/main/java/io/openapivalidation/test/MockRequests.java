package io.openapivalidation.test;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Part;
import io.openapivalidation.http.Request;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.parameter.Pairs;
import io.openapivalidation.internal.text.MediaType;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;

/** Rebuilds what a client would have sent. In MockMvc, {@code param} makes no query and no body, and {@code file} no part. */
record MockRequests(MockHttpServletRequest mock) {

    Request convert(OpenApiValidator validator) throws IOException, ServletException {
        MediaType type = MediaType.parse(Objects.toString(mock.getContentType(), ""));
        byte[] content = Objects.requireNonNullElse(mock.getContentAsByteArray(), new byte[0]);
        String query = Objects.toString(mock.getQueryString(), "");
        Body body = new Body.Bytes(content, content.length);
        if (type != null && type.isMultipart() && content.length == 0) {
            body = new Body.Parts(parts());
        } else if (type != null && type.isForm()) {
            byte[] form = content.length > 0
                    ? content
                    : Fields.encode(looseParameters(), UTF_8).getBytes(UTF_8);
            body = new Body.Bytes(form, form.length);
        } else if (!looseParameters().isEmpty()) {
            query = (query.isEmpty() ? "" : query + "&") + Fields.encode(looseParameters(), UTF_8);
        }
        Request.Builder request = Request.builder(
                String.valueOf(mock.getMethod()), path(validator) + (query.isEmpty() ? "" : "?" + query));
        for (String name : Collections.list(mock.getHeaderNames())) {
            Collections.list(mock.getHeaders(name)).forEach(value -> request.header(name, value));
        }
        return request.body(body).build();
    }

    private String path(OpenApiValidator validator) {
        String whole = Objects.toString(mock.getRequestURI(), "/");
        boolean known =
                validator.operation(String.valueOf(mock.getMethod()), whole).isPresent();
        return known ? whole : whole.substring(mock.getContextPath().length());
    }

    /** Returns the parameters that are not from the query, whose values come first in the map. */
    private List<Map.Entry<String, String>> looseParameters() {
        Pairs query = Pairs.ofQuery(Objects.toString(mock.getQueryString(), ""), Limits.DEFAULTS);
        List<Map.Entry<String, String>> loose = new ArrayList<>();
        mock.getParameterMap()
                .forEach((name, values) -> Arrays.stream(values)
                        .skip(query.values(name).size())
                        .forEach(value -> loose.add(Map.entry(name, Objects.toString(value, "")))));
        return loose;
    }

    private List<Part> parts() throws IOException, ServletException {
        List<Part> parts = new ArrayList<>();
        for (jakarta.servlet.http.Part part : mock.getParts()) {
            Map<String, String> headers = new HashMap<>();
            part.getHeaderNames().forEach(name -> headers.put(name, part.getHeader(name)));
            parts.add(new Part(
                    part.getName(), part.getSubmittedFileName(), headers, part.getSize(), part::getInputStream));
        }
        // MockMvc also shows each part as a file or a parameter.
        Set<String> known = parts.stream().map(Part::name).collect(Collectors.toSet());
        if (mock instanceof MultipartHttpServletRequest upload) {
            for (List<MultipartFile> files : upload.getMultiFileMap().values()) {
                for (MultipartFile file : files) {
                    if (!known.contains(file.getName())) {
                        parts.add(Fields.part(
                                file.getName(), file.getOriginalFilename(), file.getContentType(), file.getBytes()));
                    }
                }
            }
        }
        looseParameters().stream()
                .filter(field -> !known.contains(field.getKey()))
                .forEach(field -> parts.add(
                        Fields.part(field.getKey(), null, null, field.getValue().getBytes(UTF_8))));
        return parts;
    }
}
