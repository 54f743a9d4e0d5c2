package io.openapivalidation.spring.internal.binding;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.WebDataBinder;

/** What differs between Spring MVC and WebFlux in how a controller method gets its arguments. */
public interface BindingDialect {
    /** How Spring resolves an argument. */
    enum Resolver {
        REQUEST_PARAM,
        MODEL_ATTRIBUTE,
        OTHER
    }

    Resolver resolverOf(MethodParameter parameter);

    /** Returns whether {@code @RequestParam} reads the fields of a form too. */
    boolean requestParamReadsForms();

    /** Returns a binder of the class that Spring uses, as the application's initializer has set it up. */
    WebDataBinder newBinder(String objectName);

    /** Returns the current request for an {@code @InitBinder} method that asks for it as this type; null if there is none. */
    default @Nullable Object currentRequestAs(Class<?> type) {
        return null;
    }

    /** A resolver that throws takes the argument, in that no other gets it. That is for a request to find out, not for start-up. */
    static boolean takes(Predicate<MethodParameter> resolver, MethodParameter parameter) {
        try {
            return resolver.test(parameter);
        } catch (RuntimeException e) {
            return true;
        }
    }

    /** Creates a binder of the first of these classes that this version of Spring has. */
    static WebDataBinder instantiate(String objectName, String... classNames) {
        ClassLoader loader = WebDataBinder.class.getClassLoader();
        Class<?> type = Stream.of(classNames)
                .filter(name -> ClassUtils.isPresent(name, loader))
                .<Class<?>>map(name -> ClassUtils.resolveClassName(name, loader))
                .findFirst()
                .orElse(WebDataBinder.class);
        return (WebDataBinder) BeanUtils.instantiateClass(
                requireNonNull(ClassUtils.getConstructorIfAvailable(type, Object.class, String.class)),
                null,
                objectName);
    }
}
