package io.openapivalidation.internal.binding;

import io.openapivalidation.internal.body.Content;
import io.openapivalidation.internal.body.Reading;
import io.openapivalidation.internal.body.Side;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.parameter.Location;
import io.openapivalidation.internal.parameter.Parameter;
import io.openapivalidation.internal.parameter.Parameters;
import io.openapivalidation.internal.parameter.Style;
import io.openapivalidation.internal.schema.CompiledSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parameters and form fields of one operation, looked up by the name that a framework binds a value to. */
public final class DeclaredInputs {
    private final List<DeclaredInput> inputs = new ArrayList<>();

    /** Takes the request body's entry for the request's media type, if it has one. */
    public DeclaredInputs(Parameters parameters, Content.@Nullable Choice body) {
        add(parameters, Location.QUERY, BoundText.Place.QUERY);
        CompiledSchema form = body == null ? null : body.media().schema();
        if (body != null && form != null && (body.reading() == Reading.FORM || body.reading() == Reading.MULTIPART)) {
            inputs.add(new DeclaredInput(
                    BoundText.Place.FORM, null, form, Side.REQUEST.body().fromText(true), ""));
        }
        add(parameters, Location.HEADER, BoundText.Place.HEADER);
        add(parameters, Location.PATH, BoundText.Place.PATH);
        add(parameters, Location.COOKIE, BoundText.Place.COOKIE);
    }

    private void add(Parameters parameters, Location location, BoundText.Place place) {
        for (Parameter parameter : parameters.in(location)) {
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
                        spreads ? null : parameter.name(),
                        parameter.schema(),
                        location.subject(parameter.name()),
                        delimited ? String.valueOf(style.separator()) : ""));
            }
        }
    }

    public void check(BoundText bound, Findings findings) {
        for (DeclaredInput input : inputs) {
            if (input.place() == bound.sentIn() && input.declaresLiterally(bound.sentAs())) {
                // It has been checked as what it was sent as. Only its number of items may be news.
                if (bound.isChangedBySplitting()) {
                    input.checkSplit(bound, findings);
                }
                return;
            }
        }
        Stream.concat(
                        inputs.stream().filter(input -> input.place() == bound.sentIn()),
                        inputs.stream().filter(input -> input.place() != BoundText.Place.COOKIE))
                .filter(input -> input.pathTo(bound.name()) != null)
                .findFirst()
                .ifPresent(input -> input.checkRenamed(bound, findings));
    }
}
