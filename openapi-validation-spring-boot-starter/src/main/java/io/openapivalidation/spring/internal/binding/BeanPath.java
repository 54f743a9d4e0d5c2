package io.openapivalidation.spring.internal.binding;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/**
 * Where a parameter's name, such as {@code Lines[0].quantity}, leads in a {@code @ModelAttribute}.
 *
 * @param name the path with the members' own names and with no quotes
 * @param type what the value is converted to
 * @param byConstructor whether it ends in a constructor's parameter, for which the binder allows any name
 */
record BeanPath(String name, Class<?> type, boolean byConstructor) {
    private static final Pattern STEP = Pattern.compile("\\G([^.\\[]++)((?:\\[[^\\]]*+]|[^.])*+)(?:\\.|$)");
    private static final Pattern KEY = Pattern.compile("\\[['\"]?+([^\\]]+?)['\"]?]");

    /** Returns null if Spring binds nothing under this name. */
    static @Nullable BeanPath resolve(ResolvableType bean, String sent, boolean fromHeader, boolean fields) {
        StringBuilder name = new StringBuilder();
        ResolvableType type = bean;
        BeanMember member = null;
        boolean writable = false;
        Matcher step = STEP.matcher(sent);
        while (step.find()) {
            member = BeanMember.find(withoutOptional(type), step.group(1), fromHeader, fields);
            if (member == null) {
                return null;
            }
            name.append(name.isEmpty() ? "" : ".").append(member.name());
            type = member.type();
            writable = member.writable();
            for (Matcher key = KEY.matcher(step.group(2)); key.find(); ) {
                type = withoutOptional(type);
                boolean map = Map.class.isAssignableFrom(type.toClass());
                Integer index = map ? null : indexOf(key.group(1));
                if (!map && (index == null || !(type.isArray() || Collection.class.isAssignableFrom(type.toClass())))) {
                    return null;
                }
                name.append('[').append(map ? key.group(1) : index).append(']');
                type = map
                        ? type.asMap().getGeneric(1)
                        : type.isArray()
                                ? type.getComponentType()
                                : type.asCollection().getGeneric(0);
                writable = true;
            }
        }
        return member == null || !writable
                ? null
                : new BeanPath(name.toString(), withoutOptional(type).toClass(), member.ofConstructor());
    }

    private static ResolvableType withoutOptional(ResolvableType type) {
        return type.toClass() == Optional.class ? type.getGeneric(0) : type;
    }

    private static @Nullable Integer indexOf(String key) {
        try {
            int index = Integer.parseInt(key);
            return index < 0 ? null : index;
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
