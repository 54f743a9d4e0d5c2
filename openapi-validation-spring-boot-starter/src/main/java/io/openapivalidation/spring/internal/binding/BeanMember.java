package io.openapivalidation.spring.internal.binding;

import java.beans.PropertyDescriptor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.BindParam;

/**
 * A constructor parameter or a property of a {@code @ModelAttribute}, which a step of a parameter's name leads to.
 *
 * @param name its own name, however the step spelled it
 * @param writable false for a property that only leads on to others
 */
record BeanMember(String name, ResolvableType type, boolean ofConstructor, boolean writable) {
    private static final ClassValue<List<BeanMember>> CONSTRUCTOR_PARAMETERS = new ClassValue<>() {
        @Override
        protected List<BeanMember> computeValue(Class<?> type) {
            return constructorParametersOf(type);
        }
    };

    /** Spring asks for a constructor parameter's header, in any letter case. For a property, it turns each header's name into one. */
    static @Nullable BeanMember find(ResolvableType owner, String step, boolean fromHeader, boolean fields) {
        Class<?> type = owner.toClass();
        if (BeanUtils.isSimpleValueType(type) || type.getName().startsWith("java.")) {
            return null;
        }
        for (BeanMember parameter : CONSTRUCTOR_PARAMETERS.get(type)) {
            if (fromHeader ? parameter.name.equalsIgnoreCase(step) : parameter.name.equals(step)) {
                return parameter;
            }
        }
        String name = fromHeader ? StringUtils.uncapitalize(step.replace("-", "")) : step;
        if (fields) {
            Field field = ReflectionUtils.findField(type, name);
            return field == null ? null : new BeanMember(name, ResolvableType.forField(field, type), false, true);
        }
        PropertyDescriptor property = BeanUtils.getPropertyDescriptor(type, name);
        if (property != null && property.getWriteMethod() != null) {
            return new BeanMember(
                    property.getName(),
                    ResolvableType.forMethodParameter(property.getWriteMethod(), 0, type),
                    false,
                    true);
        }
        return property == null || property.getReadMethod() == null
                ? null
                : new BeanMember(
                        property.getName(),
                        ResolvableType.forMethodReturnType(property.getReadMethod(), type),
                        false,
                        false);
    }

    private static List<BeanMember> constructorParametersOf(Class<?> type) {
        try {
            Constructor<?> constructor = BeanUtils.getResolvableConstructor(type);
            String[] names = BeanUtils.getParameterNames(constructor);
            List<BeanMember> parameters = new ArrayList<>();
            for (int i = 0; i < names.length; i++) {
                MethodParameter parameter = MethodParameter.forFieldAwareConstructor(constructor, i, names[i]);
                BindParam renamed = parameter.getParameterAnnotation(BindParam.class);
                parameters.add(new BeanMember(
                        renamed == null || renamed.value().isEmpty() ? names[i] : renamed.value(),
                        ResolvableType.forMethodParameter(parameter),
                        true,
                        true));
            }
            return List.copyOf(parameters);
        } catch (IllegalStateException notForSpringToConstruct) {
            return List.of();
        }
    }
}
