package io.openapivalidation.internal.example;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.body.Content;
import io.openapivalidation.internal.body.Media;
import io.openapivalidation.internal.body.Reading;
import io.openapivalidation.internal.body.Sequences;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.schema.CompiledSchema;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the body of an example reply in one media type. */
record ExampleBody(Content.Choice choice, DocumentContext document) {

    /** Takes the named example if there is one, else the first that is valid, else a built one. */
    Optional<String> write(String name) {
        Node media = choice.media().node();
        List<Node> stated = new ArrayList<>();
        if (document.version() == SpecVersion.V2_0) {
            stated.add(media.get("examples").get(choice.actual().type()));
        } else {
            Node named = valueOf(media.get("examples").get(name));
            Optional<String> asked = named.exists() ? written(named) : Optional.empty();
            if (asked.isPresent()) {
                return asked;
            }
            stated.add(media.get("example"));
            media.get("examples").members().forEach(example -> stated.add(valueOf(example)));
        }
        return Stream.concat(
                        stated.stream().filter(Node::exists).map(this::written),
                        Stream.of(media).map(ignored -> built()))
                .flatMap(Optional::stream)
                .filter(this::isValid)
                .findFirst();
    }

    Charset charset() {
        try {
            return Objects.requireNonNullElse(choice.actual().charset(), UTF_8);
        } catch (IllegalArgumentException e) {
            return UTF_8;
        }
    }

    private Node valueOf(Node example) {
        try {
            Node target = document.follow(example);
            return target.get(Stream.of("dataValue", "serializedValue")
                    .filter(target::has)
                    .findFirst()
                    .orElse("value"));
        } catch (BrokenDocumentException e) {
            return example.get("value"); // A dangling example stops no start-up, so it stops no reply.
        }
    }

    private Optional<String> written(Node example) {
        JsonNode value = example.json();
        // Authors often paste JSON as a string.
        boolean serialized = value.isTextual()
                && (example.name().equals("serializedValue")
                        || (!isValid(value.toString()) && isValid(value.textValue())));
        return serialized ? Optional.of(value.textValue()) : written(value);
    }

    private Optional<String> built() {
        Media media = choice.media();
        CompiledSchema schema = media.schema() != null ? media.schema() : media.itemSchema();
        if (schema == null) {
            return Optional.of(choice.actual().isJson() ? "{}" : "example");
        }
        return new ExampleValues(document.schemas()).of(schema.schema()).flatMap(this::written);
    }

    private Optional<String> written(JsonNode value) {
        MediaType type = choice.actual();
        if (type.isJson()) {
            return Optional.of(value.toString());
        }
        if (value.isValueNode()) {
            return Optional.of(value.asText());
        }
        if (!Sequences.isSequence(type)) {
            return choice.reading() == Reading.TEXT ? Optional.of(value.toString()) : Optional.empty();
        }
        StringBuilder text = new StringBuilder();
        for (JsonNode item : value.isArray() ? value : List.of(value)) {
            if (Sequences.isEventStream(type)) {
                text.append(event(item));
            } else {
                text.append(type.type().endsWith("json-seq") ? "\u001e" : "")
                        .append(item)
                        .append('\n');
            }
        }
        return Optional.of(text.toString());
    }

    private String event(JsonNode item) {
        if (choice.reading() != Reading.SEQUENCE) {
            return "data: " + item + "\n\n";
        }
        StringBuilder lines = new StringBuilder();
        for (Map.Entry<String, JsonNode> field : item.properties()) {
            field.getValue()
                    .asText()
                    .lines()
                    .forEach(line -> lines.append(field.getKey())
                            .append(": ")
                            .append(line)
                            .append('\n'));
        }
        return lines.append(item.has("data") ? "\n" : "data:\n\n").toString();
    }

    private boolean isValid(String body) {
        Findings findings = new Findings(1);
        choice.checkContent(Response.builder(200).body(body.getBytes(charset())).build(), document, findings);
        return !findings.hasErrors();
    }
}
