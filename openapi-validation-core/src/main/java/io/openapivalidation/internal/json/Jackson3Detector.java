package io.openapivalidation.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.NopAnnotationIntrospector;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.lang.reflect.AnnotatedElement;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stops Jackson 2 at a class that it would write wrongly: one of Jackson 3's trees, or a bean with Jackson 3's annotations. It
 * goes by names, so it loads nothing of Jackson 3. Jackson asks once for each class.
 */
final class Jackson3Detector extends NopAnnotationIntrospector {
    private static final String PACKAGE = "tools.jackson.";

    /** Jackson passes an exception of this type on as it is. */
    static final class Detected extends JsonMappingException {
        Detected() {
            super(null, "The value is made for Jackson 3.");
        }
    }

    private Jackson3Detector() {}

    static SimpleModule module() {
        return new SimpleModule(Jackson3Detector.class.getName()) {
            @Override
            public void setupModule(SetupContext context) {
                context.insertAnnotationIntrospector(new Jackson3Detector());
            }
        };
    }

    @Override
    public @Nullable Object findSerializer(Annotated annotated) {
        return annotated instanceof AnnotatedClass && isForJackson3(annotated.getRawType()) ? new Stop() : null;
    }

    private static boolean isForJackson3(@Nullable Class<?> type) {
        if (type == null || type.getName().startsWith("java.")) {
            return false;
        }
        return type.getName().startsWith(PACKAGE)
                || Stream.<AnnotatedElement[]>of(
                                new AnnotatedElement[] {type}, type.getDeclaredFields(), type.getDeclaredMethods())
                        .flatMap(Stream::of)
                        .flatMap(element -> Stream.of(element.getDeclaredAnnotations()))
                        // An application may bundle Jackson's annotations in one of its own.
                        .flatMap(own -> Stream.concat(
                                Stream.of(own), Stream.of(own.annotationType().getDeclaredAnnotations())))
                        .anyMatch(annotation ->
                                annotation.annotationType().getName().startsWith(PACKAGE))
                || isForJackson3(type.getSuperclass())
                || Stream.of(type.getInterfaces()).anyMatch(Jackson3Detector::isForJackson3);
    }

    private static final class Stop extends JsonSerializer<Object> {
        @Override
        public void serialize(Object value, JsonGenerator json, SerializerProvider provider) throws Detected {
            throw new Detected();
        }

        @Override
        public void serializeWithType(
                Object value, JsonGenerator json, SerializerProvider provider, TypeSerializer types) throws Detected {
            throw new Detected();
        }
    }
}
