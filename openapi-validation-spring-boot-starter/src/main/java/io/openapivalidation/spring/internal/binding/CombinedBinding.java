package io.openapivalidation.spring.internal.binding;

import io.openapivalidation.enforcement.internal.binding.BoundValue;
import io.openapivalidation.enforcement.internal.binding.ControllerBinding;
import io.openapivalidation.enforcement.internal.binding.SentValues;
import java.util.ArrayList;
import java.util.List;

/** Several arguments of one controller method, or several methods of one operation. */
public record CombinedBinding(List<ControllerBinding> parts, boolean bindsLeniently) implements ControllerBinding {
    public static ControllerBinding of(List<ControllerBinding> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : new CombinedBinding(List.copyOf(parts), parts.stream().anyMatch(ControllerBinding::bindsLeniently));
    }

    @Override
    public List<BoundValue> boundValues(SentValues sent) {
        List<BoundValue> bound = new ArrayList<>(0);
        for (ControllerBinding part : parts) {
            if (part.bindsLeniently()) {
                part.boundValues(sent).forEach(bound::add);
            }
        }
        return bound.size() < 2 ? bound : bound.stream().distinct().toList();
    }

    @Override
    public boolean mayRead(String name) {
        return parts.stream().anyMatch(part -> part.mayRead(name));
    }
}
