package io.openapivalidation.spring.internal.binding;

import io.openapivalidation.RequestPart;
import io.openapivalidation.enforcement.internal.binding.BoundValue;
import io.openapivalidation.enforcement.internal.binding.ControllerBinding;
import io.openapivalidation.enforcement.internal.binding.SentValues;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;

/**
 * An argument with {@code @RequestParam}, {@code @RequestHeader}, {@code @PathVariable} or {@code @CookieValue}.
 *
 * @param sources where Spring looks for it
 */
record NamedArgument(List<RequestPart> sources, String name, Class<?> type, Supplier<BinderRules> rules)
        implements ControllerBinding {

    @Override
    public boolean bindsLeniently() {
        return isParameter() || isList();
    }

    private boolean isParameter() {
        return sources.contains(RequestPart.QUERY);
    }

    private boolean isList() {
        return type.isArray() || Collection.class.isAssignableFrom(type);
    }

    /** An absent parameter is looked for again with {@code []} after its name. */
    @Override
    public List<BoundValue> boundValues(SentValues sent) {
        String sentAs = isParameter() && count(name, sent) == 0 ? name + "[]" : name;
        int count = count(sentAs, sent);
        if (count == 0 || (sentAs.equals(name) && !(count == 1 && isList()))) {
            return List.of();
        }
        List<BoundValue> bound = new ArrayList<>(1);
        for (RequestPart source : sources) {
            List<String> values = sent.in(source).getOrDefault(sentAs, List.of());
            if (!values.isEmpty()) {
                bound.add(new BoundValue(
                        source,
                        sentAs,
                        name,
                        values,
                        count == 1 && isList() && rules.get().splitsInto(type)));
            }
        }
        return bound;
    }

    private int count(String sentAs, SentValues sent) {
        int count = 0;
        for (RequestPart source : sources) {
            count += sent.in(source).getOrDefault(sentAs, List.of()).size();
        }
        return count;
    }

    @Override
    public boolean mayRead(String parameter) {
        return isParameter() && (parameter.equals(name) || parameter.equals(name + "[]"));
    }
}
