package io.openapivalidation.enforcement.internal.exchange;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.RequestPart;
import io.openapivalidation.Route;
import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Part;
import io.openapivalidation.http.Request;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A servlet merges the query and a form into one set of parameters, so a form field can stand in for a query parameter
 * and the other way round. This checks each side again with what the other adds to it.
 */
final class MergedParameters {
    /** Each side has names that the other does not declare, which is no fault. */
    private static final Set<String> UNDECLARED = Set.of(
            "additionalParameters", "additionalProperties", "unevaluatedProperties", "propertyNames", "maxProperties");

    private static final int MAX_FIELD_SIZE = 64 * 1024;

    private MergedParameters() {}

    /** Returns the violations of a request whose query and body are each valid alone; empty if there are none. */
    static Optional<ValidationReport> check(Route route, Request request) {
        String fields = fieldsOf(request);
        if (fields == null) {
            return Optional.empty();
        }
        Request.Builder merged =
                Request.builder(request.method(), request.path() + "?" + FormText.join(request.query(), fields));
        ValidationReport report = route.validateRequest(merged.build(), Set.of(RequestPart.QUERY));
        Set<String> declared = route.parameters(request).query().keySet();
        String strays = FormText.keeping(request.query(), name -> !declared.contains(name));
        if (!strays.isEmpty()) {
            report = report.and(route.validateRequest(
                    request.withBody(bodyWith(strays, request.body())), Set.of(RequestPart.BODY)));
        }
        ValidationReport.Builder found = ValidationReport.builder();
        report.violations().stream()
                .filter(violation -> !UNDECLARED.contains(violation.keyword()))
                .map(MergedParameters::explained)
                .forEach(found::violation);
        return Optional.of(found.build()).filter(violations -> !violations.isValid());
    }

    private static Violation explained(Violation violation) {
        String message =
                violation.message().replaceFirst("\\.$", "") + " (the application sees the query and the form as one).";
        return new Violation(
                violation.code(),
                violation.location(),
                violation.keyword(),
                message,
                violation.specRef(),
                violation.causes());
    }

    /** Returns the fields that a container serves as parameters, written as a query; null if the body is no form. */
    private static @Nullable String fieldsOf(Request request) {
        if (request.body() instanceof Body.Parts upload) {
            Map<String, List<String>> fields = new LinkedHashMap<>();
            upload.parts().stream()
                    .filter(part -> part.fileName() == null)
                    .forEach(part -> fields.computeIfAbsent(part.name(), name -> new ArrayList<>())
                            .add(textOf(part)));
            return FormText.encode(fields, UTF_8);
        }
        if (request.body() instanceof Body.Bytes bytes && !bytes.isEmpty()) {
            String type = request.headers().first("Content-Type").orElse(null);
            if (FormText.isForm(type)) {
                Charset charset = FormText.charsetOf(type);
                return FormText.encode(
                        FormText.decode(new String(bytes.array(), 0, bytes.length(), charset), charset), UTF_8);
            }
        }
        return null;
    }

    /** No query could hold more than the start of a long field, so that much stands for it. */
    private static String textOf(Part part) {
        try (InputStream content = part.content().open()) {
            return new String(content.readNBytes(MAX_FIELD_SIZE), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Body bodyWith(String strays, Body body) {
        if (body instanceof Body.Parts upload) {
            List<Part> parts = new ArrayList<>(upload.parts());
            FormText.decode(strays, UTF_8)
                    .forEach((name, values) -> values.forEach(value -> {
                        byte[] text = value.getBytes(UTF_8);
                        parts.add(new Part(name, null, Map.of(), text.length, () -> new ByteArrayInputStream(text)));
                    }));
            return new Body.Parts(parts);
        }
        Body.Bytes form = (Body.Bytes) body;
        byte[] joined = FormText.join(strays, new String(form.array(), 0, form.length(), ISO_8859_1))
                .getBytes(ISO_8859_1);
        return new Body.Bytes(joined, joined.length);
    }
}
