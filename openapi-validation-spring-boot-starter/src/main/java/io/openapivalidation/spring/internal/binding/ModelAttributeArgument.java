package io.openapivalidation.spring.internal.binding;

import static java.util.Objects.requireNonNullElse;

import io.openapivalidation.RequestPart;
import io.openapivalidation.enforcement.internal.binding.BoundValue;
import io.openapivalidation.enforcement.internal.binding.ControllerBinding;
import io.openapivalidation.enforcement.internal.binding.SentValues;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.StringUtils;

/** An object that Spring fills from the query, the form and the headers. */
record ModelAttributeArgument(ResolvableType type, Supplier<BinderRules> rules) implements ControllerBinding {
    private static final List<RequestPart> SOURCES = List.of(RequestPart.QUERY, RequestPart.BODY, RequestPart.HEADERS);

    @Override
    public boolean bindsLeniently() {
        return true;
    }

    @Override
    public List<BoundValue> boundValues(SentValues sent) {
        List<BoundValue> bound = new ArrayList<>();
        for (RequestPart source : SOURCES) {
            sent.in(source).forEach((name, values) -> {
                BoundValue value = source == RequestPart.HEADERS
                        ? ofHeader(name, values, sent)
                        : ofParameter(source, name, values, sent);
                if (value != null) {
                    bound.add(value);
                }
            });
        }
        return bound;
    }

    /** {@code !name} and {@code name[]} stand in for a name that is absent. */
    private @Nullable BoundValue ofParameter(RequestPart source, String sentAs, List<String> values, SentValues sent) {
        String marked = rules.get().withoutMarkerPrefix(sentAs);
        BoundValue empty = marked == null ? null : ofMarker(source, sentAs, marked, sent);
        if (empty != null) {
            return empty;
        }
        String named = requireNonNullElse(rules.get().withoutDefaultPrefix(sentAs), sentAs);
        boolean brackets = named.endsWith("[]");
        String name = brackets ? named.substring(0, named.length() - 2) : named;
        BeanPath path = !name.equals(sentAs) && isSent(name, sent) ? null : pathTo(name, false);
        if (path == null) {
            return null;
        }
        boolean splits = rules.get().splitsInto(path.type());
        if (brackets && path.byConstructor()) {
            boolean list = path.type().isArray() || List.class.isAssignableFrom(path.type());
            return list ? new BoundValue(source, sentAs, path.name(), values, false) : null;
        }
        return new BoundValue(source, sentAs, path.name(), values, splits);
    }

    /** {@code _name} makes an absent boolean false, and an absent list empty. Of other types it makes null, as if it were not there. */
    private @Nullable BoundValue ofMarker(RequestPart source, String sentAs, String name, SentValues sent) {
        BeanPath path = pathTo(name, false);
        if (path == null || isSent(name, sent) || isSent("!" + name, sent) || isSent(name + "[0]", sent)) {
            return null;
        }
        if (path.type() == boolean.class || path.type() == Boolean.class) {
            return new BoundValue(source, sentAs, path.name(), List.of("false"), false);
        }
        return path.type().isArray() || Collection.class.isAssignableFrom(path.type())
                ? new BoundValue(source, sentAs, path.name(), List.of(""), true)
                : null;
    }

    private @Nullable BoundValue ofHeader(String sentAs, List<String> values, SentValues sent) {
        BeanPath path = rules.get().bindsHeader(sentAs)
                ? pathTo(requireNonNullElse(rules.get().withoutDefaultPrefix(sentAs), sentAs), true)
                : null;
        if (path == null) {
            return null;
        }
        // A parameter or a path variable wins over a header that has its very name.
        String name = path.byConstructor() ? path.name() : StringUtils.uncapitalize(sentAs.replace("-", ""));
        boolean overridden = isSent(name, sent) || sent.in(RequestPart.PATH).containsKey(name);
        return overridden
                ? null
                : new BoundValue(
                        RequestPart.HEADERS,
                        sentAs,
                        path.name(),
                        values,
                        rules.get().splitsInto(path.type()));
    }

    private static boolean isSent(String name, SentValues sent) {
        return sent.in(RequestPart.QUERY).containsKey(name)
                || sent.in(RequestPart.BODY).containsKey(name);
    }

    private @Nullable BeanPath pathTo(String name, boolean fromHeader) {
        BeanPath path = BeanPath.resolve(type, name, fromHeader, rules.get().setsFields());
        return path != null && (path.byConstructor() || rules.get().setsProperty(fromHeader ? path.name() : name))
                ? path
                : null;
    }

    @Override
    public boolean mayRead(String name) {
        return pathTo(requireNonNullElse(rules.get().withoutDefaultPrefix(name), name), false) != null;
    }
}
