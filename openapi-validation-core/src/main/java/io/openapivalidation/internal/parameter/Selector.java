package io.openapivalidation.internal.parameter;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.http.Headers;
import io.openapivalidation.http.Request;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.routing.PathKey;
import io.openapivalidation.internal.schema.model.Keywords;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a request must carry to mean one operation and not another of the same method and path. Thread-safe. */
public final class Selector {

    /**
     * Something that a request must carry.
     *
     * @param value null if any will do
     * @param inKey whether the path's key demands it
     */
    public record Mark(
            Location location, String name, @Nullable String value, boolean inKey) {
        private boolean implies(Mark other) {
            return location == other.location
                    && name.equals(other.name)
                    && (other.value == null || other.value.equals(value));
        }
    }

    /** The parts of a request that tell operations apart, parsed once for all of them. */
    public record Sent(Pairs query, Pairs cookies, Headers headers) {
        public static Sent of(Request request, Limits limits) {
            return new Sent(
                    orNone(() -> Pairs.ofQuery(request.query(), limits), limits),
                    orNone(() -> Pairs.ofCookies(request.headers(), limits), limits),
                    request.headers());
        }

        private static Pairs orNone(Supplier<Pairs> parser, Limits limits) {
            try {
                return parser.get();
            } catch (LimitExceededException e) {
                return new Pairs(limits); // The check reports it.
            }
        }

        private List<String> values(Location location, String name) {
            return switch (location) {
                case QUERY ->
                    query.values(name).stream()
                            .map(raw -> Objects.requireNonNullElse(Escaping.QUERY.decodeOrNull(raw), raw))
                            .toList();
                case COOKIE -> cookies.values(name);
                default -> headers.all(name).stream().map(String::strip).toList();
            };
        }
    }

    /**
     * How a request fits an operation.
     *
     * @param met the marks that it carries
     * @param complete whether those are all
     * @param named whether the path's key has a query, and the request carries all of it
     * @param contradicted whether it gives a mark another value than the one that is allowed
     */
    public record Fit(List<Mark> met, boolean complete, boolean named, boolean contradicted) {
        public boolean isMeant() {
            return complete || named;
        }

        /** Returns whether this fit has all that the other has, and something more that only its own operation explains. */
        public boolean overrides(Fit other, Selector ofOther) {
            return other.met.stream().allMatch(this::implies)
                    && met.stream()
                            .anyMatch(mark -> mark.inKey()
                                    ? !other.implies(mark)
                                    : complete && !ofOther.declared.contains(mark.location() + mark.name()));
        }

        private boolean implies(Mark mark) {
            return met.stream().anyMatch(own -> own.implies(mark));
        }
    }

    private final List<Mark> marks = new ArrayList<>();
    private final Set<String> declared = new HashSet<>();
    private int constrainedPathValues;

    Selector(PathKey key, List<Parameter> parameters) {
        for (PathKey.Pair pair : key.query()) {
            marks.add(new Mark(Location.QUERY, pair.name(), pair.value(), true));
            declared.add(Location.QUERY + pair.name());
        }
        for (Parameter parameter : parameters) {
            Location location = parameter.location();
            String name = location == Location.HEADER ? parameter.name().toLowerCase(Locale.ROOT) : parameter.name();
            if (location == Location.PATH) {
                constrainedPathValues += parameter.schema().shape().takesAnyText() ? 0 : 1;
            } else if (declared.add(location + name)
                    && parameter.isRequired()
                    && !parameter.field().takesOtherKeys()) {
                marks.add(new Mark(location, name, parameter.isJson() ? null : onlyValue(parameter), false));
            }
        }
    }

    private static @Nullable String onlyValue(Parameter parameter) {
        Keywords.Values values = parameter.schema().schema().keywords().values();
        JsonNode only = values.allowed() != null && values.allowed().size() == 1
                ? values.allowed().iterator().next()
                : values.constant();
        return only == null ? null : only.textValue();
    }

    /** Returns how many of the path's variables refuse some text. */
    public int constrainedPathValues() {
        return constrainedPathValues;
    }

    public Fit fit(Sent sent) {
        List<Mark> met = new ArrayList<>(marks.size());
        boolean contradicted = false;
        boolean named = !marks.isEmpty() && marks.get(0).inKey();
        for (Mark mark : marks) {
            List<String> values = sent.values(mark.location(), mark.name());
            if (mark.value() == null ? !values.isEmpty() : values.contains(mark.value())) {
                met.add(mark);
            } else {
                contradicted |= !values.isEmpty();
                named &= !mark.inKey();
            }
        }
        return new Fit(met, met.size() == marks.size(), named, contradicted && !named);
    }
}
