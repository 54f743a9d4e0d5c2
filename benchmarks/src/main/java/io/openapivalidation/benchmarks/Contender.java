package io.openapivalidation.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.SimpleRequest;
import com.atlassian.oai.validator.model.SimpleResponse;
import com.atlassian.oai.validator.report.LevelResolver;
import com.atlassian.oai.validator.report.ValidationReport.Level;
import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLDecoder;
import org.openapi4j.core.exception.ResolutionException;
import org.openapi4j.core.validation.ValidationException;
import org.openapi4j.operation.validator.model.impl.Body;
import org.openapi4j.operation.validator.model.impl.DefaultRequest;
import org.openapi4j.operation.validator.model.impl.DefaultResponse;
import org.openapi4j.operation.validator.validation.RequestValidator;
import org.openapi4j.parser.OpenApi3Parser;

/** Takes a workload from its URL and bytes to a verdict. Building the library's own message objects is part of that. */
interface Contender {

    boolean isValid(Workload workload) throws IOException;

    /** Returns a contender that gives the workload its right verdict, since its time would otherwise mean nothing. */
    static Contender provenOn(Workload workload, String name)
            throws IOException, ResolutionException, ValidationException {
        Contender contender = named(name, workload.document());
        if (contender.isValid(workload) != workload.valid()) {
            throw new IllegalStateException(
                    name + " gives the wrong verdict on " + workload.method() + " " + workload.url());
        }
        return contender;
    }

    static Contender named(String name, URL document) throws ResolutionException, ValidationException {
        return switch (name) {
            case "ours" -> ours(document, true);
            case "ours-without-fast-path" -> ours(document, false);
            case "openapi4j" -> openapi4j(document);
            case "atlassian" -> atlassian(document);
            default -> throw new IllegalArgumentException("There is no contender named " + name);
        };
    }

    private static Contender ours(URL document, boolean fastPath) {
        OpenApiValidator validator = OpenApiValidator.builder()
                .document(document.toString())
                .fastPath(fastPath)
                .build();
        return workload -> {
            Request.Builder request = Request.builder(workload.method(), workload.url());
            if (workload.status() == 0) {
                workload.headers().forEach(request::header);
                return validator
                        .validateRequest(request.body(workload.bytes()).build())
                        .isValid();
            }
            Response.Builder response = Response.builder(workload.status()).body(workload.bytes());
            workload.headers().forEach(response::header);
            return validator.validateResponse(request.build(), response.build()).isValid();
        };
    }

    private static Contender openapi4j(URL document) throws ResolutionException, ValidationException {
        RequestValidator validator = new RequestValidator(new OpenApi3Parser().parse(document, false));
        return workload -> {
            // It matches the whole URL, so it needs the server's host.
            DefaultRequest.Builder request = new DefaultRequest.Builder(
                    "https://shop.example.com" + workload.path(),
                    org.openapi4j.operation.validator.model.Request.Method.getMethod(workload.method()));
            Body body = workload.bytes().length == 0 ? null : Body.from(new ByteArrayInputStream(workload.bytes()));
            try {
                if (workload.status() == 0) {
                    workload.headers().forEach(request::header);
                    validator.validate(
                            request.query(workload.query()).body(body).build());
                } else {
                    DefaultResponse.Builder response = new DefaultResponse.Builder(workload.status()).body(body);
                    workload.headers().forEach(response::header);
                    validator.validate(response.build(), request.build());
                }
                return true;
            } catch (ValidationException e) {
                return false;
            }
        };
    }

    private static Contender atlassian(URL document) {
        OpenApiInteractionValidator validator = OpenApiInteractionValidator.createForSpecificationUrl(
                        document.toString())
                // By default it forbids additional properties where the document allows them.
                .withLevelResolver(LevelResolver.create()
                        .withLevel("validation.schema.additionalProperties", Level.IGNORE)
                        .build())
                .build();
        return workload -> {
            if (workload.status() != 0) {
                SimpleResponse.Builder response =
                        SimpleResponse.Builder.status(workload.status()).withBody(workload.bytes());
                workload.headers().forEach(response::withHeader);
                return !validator
                        .validateResponse(
                                workload.path(),
                                com.atlassian.oai.validator.model.Request.Method.valueOf(workload.method()),
                                response.build())
                        .hasErrors();
            }
            SimpleRequest.Builder request = new SimpleRequest.Builder(workload.method(), workload.path());
            workload.headers().forEach(request::withHeader);
            for (String pair : workload.query().split("&", -1)) {
                int equals = pair.indexOf('=');
                if (equals > 0) {
                    request.withQueryParam(
                            pair.substring(0, equals), URLDecoder.decode(pair.substring(equals + 1), UTF_8));
                }
            }
            if (workload.bytes().length > 0) {
                request.withBody(workload.bytes());
            }
            return !validator.validateRequest(request.build()).hasErrors();
        };
    }
}
