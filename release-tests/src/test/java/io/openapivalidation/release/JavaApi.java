package io.openapivalidation.release;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.asm.ClassReader;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;

/** Describes the public types of the published modules, one fact to a line. */
final class JavaApi {
    private static final String ROOT = "io.openapivalidation.";

    private JavaApi() {}

    /** A member of an internal supertype is no promise, but it keeps one: a program can still call it. */
    static List<String> facts(boolean withInternalSupertypes) throws IOException {
        return publicTypes().stream()
                .flatMap(type -> Stream.concat(shapeOf(type), membersOf(type, withInternalSupertypes))
                        .map(fact -> type.getName() + ": " + fact))
                .filter(fact -> !isInternal(fact))
                .map(fact -> fact.replace(ROOT, "").replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", ""))
                .toList();
    }

    private static List<Class<?>> publicTypes() throws IOException {
        List<Class<?>> types = new ArrayList<>();
        for (Resource file :
                new PathMatchingResourcePatternResolver().getResources("classpath*:io/openapivalidation/**/*.class")) {
            String name = file.getURL()
                    .toString()
                    .replace('/', '.')
                    .replaceFirst(".*(io\\.openapivalidation\\..*)\\.class", "$1");
            if (!isInternal(name) && isPublic(file)) {
                Class<?> type = ClassUtils.resolveClassName(name, null);
                if (isReachable(type)) {
                    types.add(type);
                }
            }
        }
        return types;
    }

    /** Asked before loading, since a class that is not public may extend one of an optional library. */
    private static boolean isPublic(Resource file) throws IOException {
        return Modifier.isPublic(new ClassReader(file.getContentAsByteArray()).getAccess());
    }

    private static Stream<String> shapeOf(Class<?> type) {
        List<String> facts = new ArrayList<>(List.of(kindOf(type)));
        supertypesOf(type)
                .filter(supertype -> supertype != type && supertype != Object.class && isReachable(supertype))
                .filter(supertype -> !type.isEnum() || !supertype.getName().startsWith("java.lang."))
                .forEach(supertype -> facts.add("is a " + supertype.getName()));
        if (isExtensible(type)) {
            facts.add("can be extended");
            abstractMethodsOf(type).forEach(method -> facts.add(Facts.DEMAND + signature(method)));
        }
        return facts.stream();
    }

    private static String kindOf(Class<?> type) {
        if (type.isRecord()) {
            return Stream.of(type.getRecordComponents())
                    .map(component -> component.getGenericType().getTypeName() + " " + component.getName())
                    .collect(joining(", ", "record(", ")"));
        }
        return type.isAnnotation() ? "annotation" : type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class";
    }

    private static Stream<Method> abstractMethodsOf(Class<?> type) {
        return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                .filter(method -> method.getDeclaringClass() != Annotation.class)
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && method.getDefaultValue() == null);
    }

    private static Stream<String> membersOf(Class<?> type, boolean withInternalSupertypes) {
        Stream<Member> inherited = supertypesOf(type)
                .filter(owner -> owner.getName().startsWith(ROOT))
                .filter(owner -> withInternalSupertypes || !isInternal(owner.getName()))
                .flatMap(owner -> Stream.<Member>concat(
                        Stream.of(owner.getDeclaredFields()), Stream.of(owner.getDeclaredMethods())));
        return Stream.concat(Stream.of(type.getDeclaredConstructors()), inherited)
                .filter(member -> !member.isSynthetic() && !isOfObject(member))
                .filter(member -> Modifier.isPublic(member.getModifiers())
                        || (Modifier.isProtected(member.getModifiers()) && isExtensible(type)))
                .map(member -> modifiers(member, isExtensible(type)) + signature(member));
    }

    private static boolean isOfObject(Member member) {
        return member instanceof Method method
                && ClassUtils.hasMethod(Object.class, method.getName(), method.getParameterTypes());
    }

    private static String modifiers(Member member, boolean extensible) {
        int telling = Modifier.PROTECTED | Modifier.STATIC | (extensible ? Modifier.FINAL : 0);
        return (Modifier.toString(member.getModifiers() & telling) + " ").stripLeading();
    }

    private static String signature(Member member) {
        if (member instanceof Field field) {
            return field.getGenericType().getTypeName() + " " + field.getName();
        }
        Executable executable = (Executable) member;
        String name = member instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        String parameters = names(Stream.of(executable.getGenericParameterTypes()));
        String checked = names(Stream.<Type>of(executable.getExceptionTypes())
                .filter(thrown -> !RuntimeException.class.isAssignableFrom((Class<?>) thrown)));
        return name + "(" + (executable.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String names(Stream<Type> types) {
        return types.map(Type::getTypeName).collect(joining(", "));
    }

    private static Stream<Class<?>> supertypesOf(Class<?> type) {
        return Stream.concat(
                Stream.of(type),
                Stream.concat(Stream.<Class<?>>of(type.getSuperclass()), Stream.of(type.getInterfaces()))
                        .filter(Objects::nonNull)
                        .flatMap(JavaApi::supertypesOf));
    }

    private static boolean isExtensible(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(each -> isVisible(each.getModifiers())));
    }

    private static boolean isReachable(Class<?> type) {
        return isVisible(type.getModifiers())
                && (type.getEnclosingClass() == null || isReachable(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isInternal(String text) {
        return text.contains(".internal.");
    }
}
