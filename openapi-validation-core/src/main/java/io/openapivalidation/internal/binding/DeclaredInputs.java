package io.openapivalidation.internal.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.http.Request;
import io.openapivalidation.internal.body.Content;
import io.openapivalidation.internal.body.Reading;
import io.openapivalidation.internal.body.Side;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.parameter.Location;
import io.openapivalidation.internal.parameter.Parameter;
import io.openapivalidation.internal.parameter.Style;
import io.openapivalidation.internal.schema.CompiledSchema;
import io.openapivalidation.internal.schema.Shape;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.report.ValidationReport;
import io.openapivalidation.report.Violation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parameters and the form of one request, looked up by the name that a framework binds a value to. Each that gains a value
 * in that way is checked whole once more, so that rules about several of its properties or items hold too.
 */
final class DeclaredInputs {
    private static final Set<String> ABOUT_NAMES =
            Set.of("additionalProperties", "unevaluatedProperties", "propertyNames", "maxProperties");

    private final Endpoint endpoint;
    private final Request request;
    private final DocumentContext document;
    private final Content.@Nullable Choice body;
    private final List<DeclaredInput> inputs = new ArrayList<>();
    private final Map<DeclaredInput, List<BoundEdit>> edits = new LinkedHashMap<>();

    DeclaredInputs(Endpoint endpoint, Request request, DocumentContext document) {
        this.endpoint = endpoint;
        this.request = request;
        this.document = document;
        this.body = endpoint.requestBody()
                .content()
                .choose(request.headers().first("Content-Type").orElse(null));
        add(Location.QUERY, BoundText.Place.QUERY);
        CompiledSchema form = body == null ? null : body.media().schema();
        if (body != null && form != null && (body.reading() == Reading.FORM || body.reading() == Reading.MULTIPART)) {
            inputs.add(new DeclaredInput(
                    BoundText.Place.FORM, "", true, form, Side.REQUEST.body().fromText(true), ""));
        }
        add(Location.HEADER, BoundText.Place.HEADER);
        add(Location.PATH, BoundText.Place.PATH);
        add(Location.COOKIE, BoundText.Place.COOKIE);
    }

    private void add(Location location, BoundText.Place place) {
        for (Parameter parameter : endpoint.parameters().in(location)) {
            Style style = parameter.style();
            boolean spreads = location == Location.QUERY
                    && style.explode()
                    && style.kind() != Style.Kind.DEEP_OBJECT
                    && parameter.schema().shape().asksFor(JsonType.OBJECT);
            boolean delimited = location != Location.QUERY || !style.explode();
            // Text in a media type of its own is for the controller to decode.
            if (!parameter.node().has("content")) {
                inputs.add(new DeclaredInput(
                        place,
                        parameter.name(),
                        spreads,
                        parameter.schema(),
                        location.subject(parameter.name()),
                        delimited ? String.valueOf(style.separator()) : ""));
            }
        }
    }

    /** Takes what gives a parameter's value as it was sent, or null if it was not. */
    void check(List<BoundText> values, Function<DeclaredInput, @Nullable JsonNode> sent, Findings findings) {
        values.stream().filter(bound -> !bound.values().isEmpty()).forEach(this::note);
        edits.forEach((input, all) -> {
            List<List<BoundEdit>> rounds = BoundEdit.inRounds(all);
            if (rounds.isEmpty()) {
                findings.add(
                        input.subject(), new MalformedException("must not have one value under so many names"), "");
            }
            rounds.forEach(round -> report(checkEdited(input, round, sent), input, round, findings));
        });
    }

    private void note(BoundText bound) {
        for (DeclaredInput input : inputs) {
            if (input.place() == bound.sentIn() && input.declaresLiterally(bound.sentAs())) {
                // It has been checked as what it was sent as. Only its items may be news.
                Shape shape = input.schema().shape();
                if (bound.isChangedBySplitting()
                        && BoundValueWriter.isList(input.spreads() ? shape.property(bound.sentAs()) : shape)) {
                    note(
                            input,
                            input.spreads() ? List.of(bound.sentAs()) : List.of(),
                            bound,
                            "the application splits it at its commas");
                }
                return;
            }
        }
        List<DeclaredInput> nearestFirst = Stream.concat(
                        inputs.stream().filter(input -> input.place() == bound.sentIn()),
                        inputs.stream().filter(input -> input.place() != BoundText.Place.COOKIE))
                .toList();
        if (!noteFirst(nearestFirst, input -> input.pathTo(bound.name()), bound) && bound.isRespelled()) {
            noteFirst(nearestFirst, input -> input.pathToAdditional(bound.name()), bound);
        }
    }

    private boolean noteFirst(
            List<DeclaredInput> candidates, Function<DeclaredInput, @Nullable List<String>> pathIn, BoundText bound) {
        for (DeclaredInput input : candidates) {
            List<String> path = pathIn.apply(input);
            if (path != null) {
                note(input, path, bound, "the application reads it from " + bound.source());
                return true;
            }
        }
        return false;
    }

    private void note(DeclaredInput input, List<String> path, BoundText bound, String explanation) {
        edits.computeIfAbsent(input, key -> new ArrayList<>()).add(new BoundEdit(path, bound, explanation));
    }

    private ValidationReport checkEdited(
            DeclaredInput input, List<BoundEdit> round, Function<DeclaredInput, @Nullable JsonNode> sent) {
        Findings found = document.options().findings(endpoint.valid());
        BoundValueWriter writer = new BoundValueWriter(input);
        boolean form = input.place() == BoundText.Place.FORM;
        try {
            if (form && !request.body().isEmpty()) {
                requireNonNull(body)
                        .checkEditedForm(
                                request, fields -> requireNonNull(writer.apply(fields, round)), document, found);
            } else {
                JsonNode value = writer.apply(form ? null : sent.apply(input), round);
                if (value != null) {
                    input.schema().check(value, input.subject(), found);
                }
            }
        } catch (MalformedException e) {
            found.add(input.subject(), e, "");
        } catch (LimitExceededException e) {
            found.add(input.subject(), e, "");
        }
        return found.toReport();
    }

    /** The request was valid as sent, so an error is the edits' doing, unless it is about a name that was excused. A warning is old. */
    private static void report(ValidationReport found, DeclaredInput input, List<BoundEdit> round, Findings findings) {
        for (Violation violation : Stream.concat(found.violations().stream(), found.warnings().stream())
                .toList()) {
            Optional<BoundEdit> cause = round.stream()
                    .filter(edit -> edit.isAbout(violation, input.subject()))
                    .findFirst();
            if (cause.isPresent()
                    || (found.violations().contains(violation) && !ABOUT_NAMES.contains(violation.keyword()))) {
                findings.add(violation.explainedBy(cause.orElse(round.get(0)).explanation()));
            }
        }
    }
}
