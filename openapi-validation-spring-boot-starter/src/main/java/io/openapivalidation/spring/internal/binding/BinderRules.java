package io.openapivalidation.spring.internal.binding;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.DataBinder;
import org.springframework.web.bind.WebDataBinder;

/**
 * What the application has told Spring's binder for one argument, in {@code @InitBinder} methods and in its conversion service.
 * A value that the binder would leave out must not get a request refused. Thread-safe, since the binder is only read.
 */
final class BinderRules {
    private static final Method IS_ALLOWED =
            requireNonNull(ReflectionUtils.findMethod(DataBinder.class, "isAllowed", String.class));

    static {
        ReflectionUtils.makeAccessible(IS_ALLOWED);
    }

    private final WebDataBinder binder;
    private final Predicate<String> headers;
    private final boolean directFieldAccess;
    private final boolean splitsLists;
    private final boolean splitsArrays;

    @SuppressWarnings("unchecked")
    BinderRules(WebDataBinder binder) {
        this.binder = binder;
        this.headers = read("headerPredicate") instanceof Predicate<?> predicate
                ? (Predicate<String>) predicate
                : name -> true;
        this.directFieldAccess = Boolean.TRUE.equals(read("directFieldAccess"));
        this.splitsLists = splits(List.class);
        this.splitsArrays = splits(String[].class);
    }

    /** The binder has no getter for these. */
    private @Nullable Object read(String name) {
        Field field = ReflectionUtils.findField(binder.getClass(), name);
        if (field == null) {
            return null;
        }
        ReflectionUtils.makeAccessible(field);
        return ReflectionUtils.getField(field, binder);
    }

    private boolean splits(Class<?> type) {
        try {
            Object items = binder.convertIfNecessary("a,b", type);
            return items instanceof List<?> list
                    ? list.size() == 2
                    : items instanceof String[] array && array.length == 2;
        } catch (TypeMismatchException noConverter) {
            return false;
        }
    }

    /** Returns whether one value becomes several items of this type. */
    boolean splitsInto(Class<?> type) {
        return type.isArray()
                ? splitsArrays && type != byte[].class && type != char[].class
                : splitsLists && Collection.class.isAssignableFrom(type);
    }

    boolean setsProperty(String path) {
        boolean onlyConstructors = binder.isDeclarativeBinding() && ObjectUtils.isEmpty(binder.getAllowedFields());
        return !onlyConstructors && Boolean.TRUE.equals(ReflectionUtils.invokeMethod(IS_ALLOWED, binder, path));
    }

    boolean setsFields() {
        return directFieldAccess;
    }

    boolean bindsHeader(String name) {
        return headers.test(name);
    }

    /** Returns the name without the prefix, such as {@code _}, that marks a checkbox as shown; null if it has none. */
    @Nullable
    String withoutMarkerPrefix(String name) {
        String prefix = binder.getFieldMarkerPrefix();
        return prefix != null && name.startsWith(prefix) ? name.substring(prefix.length()) : null;
    }

    /** Returns the name without the prefix, such as {@code !}, that makes its value a default; null if it has none. */
    @Nullable
    String withoutDefaultPrefix(String name) {
        String prefix = binder.getFieldDefaultPrefix();
        return prefix != null && name.startsWith(prefix) ? name.substring(prefix.length()) : null;
    }
}
