package io.openapivalidation.enforcement.internal.binding;

import io.openapivalidation.RequestPart;
import io.openapivalidation.internal.binding.BoundText;
import java.util.List;

/**
 * Text from a request that a web framework is about to give to a controller. Frameworks accept more spellings than
 * documents describe: Spring binds {@code Quantity=5}, {@code !quantity=5} and a header {@code quantity: 5} alike.
 * Immutable and thread-safe.
 *
 * @param sentIn where the request has it: {@code PATH}, {@code QUERY}, {@code HEADERS}, {@code COOKIES}, or {@code BODY}
 *     for a form
 * @param sentAs the name that it has there
 * @param name the name that it is bound to, which may lead into an object or a list, as {@code lines[0].quantity} does
 * @param values the decoded text of each time that it was sent
 * @param splitAtCommas whether a single value becomes a list of the trimmed pieces between its commas
 */
public record BoundValue(RequestPart sentIn, String sentAs, String name, List<String> values, boolean splitAtCommas) {
    /** Copies the values. */
    public BoundValue {
        values = List.copyOf(values);
    }

    BoundText toText() {
        BoundText.Place place = switch (sentIn) {
            case PATH -> BoundText.Place.PATH;
            case HEADERS -> BoundText.Place.HEADER;
            case COOKIES -> BoundText.Place.COOKIE;
            case BODY -> BoundText.Place.FORM;
            default -> BoundText.Place.QUERY;
        };
        return new BoundText(place, sentAs, name, values, splitAtCommas);
    }
}
