package io.openapivalidation.internal.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import io.swagger.v3.oas.models.media.Schema;
import java.util.List;
import java.util.stream.Stream;

/** Writes {@code default: null}. Later models tell it from no default, but the swagger-core that we bundle is older. */
final class NullDefaults extends BeanSerializerModifier {
    private static final boolean MODELS_TELL = Stream.of(Schema.class.getMethods())
            .anyMatch(method -> method.getName().equals("getDefaultSetFlag"));

    private NullDefaults() {}

    static SimpleModule module() {
        return new SimpleModule().setSerializerModifier(new NullDefaults());
    }

    @Override
    public List<BeanPropertyWriter> changeProperties(
            SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
        if (MODELS_TELL && Schema.class.isAssignableFrom(bean.getBeanClass())) {
            properties.replaceAll(each -> each.getName().equals("default") ? new DefaultWriter(each) : each);
        }
        return properties;
    }

    private static final class DefaultWriter extends BeanPropertyWriter {
        DefaultWriter(BeanPropertyWriter usual) {
            super(usual);
        }

        @Override
        public void serializeAsField(Object bean, JsonGenerator json, SerializerProvider provider) throws Exception {
            if (bean instanceof Schema<?> schema && schema.getDefaultSetFlag() && schema.getDefault() == null) {
                json.writeNullField(getName());
            } else {
                super.serializeAsField(bean, json, provider);
            }
        }
    }
}
