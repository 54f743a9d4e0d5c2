package io.openapivalidation.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.util.ClassUtils;

/** Lists the starter's properties and their choices, from its configuration metadata. */
final class StarterProperties {
    private static final Pattern OWN_TYPE = Pattern.compile("io\\.openapivalidation\\.[\\w.$]+");

    private StarterProperties() {}

    static List<String> facts() throws IOException {
        List<String> facts = new ArrayList<>();
        for (Resource metadata : new PathMatchingResourcePatternResolver()
                .getResources("classpath*:META-INF/spring-configuration-metadata.json")) {
            for (JsonNode property : new ObjectMapper()
                    .readTree(metadata.getContentAsByteArray())
                    .path("properties")) {
                if (property.path("sourceType").asText().startsWith("io.openapivalidation.")
                        || property.path("name").asText().startsWith("openapi.")) {
                    describe(
                            property.path("name").asText(),
                            property.path("type").asText(),
                            facts);
                }
            }
        }
        return facts;
    }

    /** The metadata ends at a map or a list, so the records in those are followed here, one level deep. */
    private static void describe(String name, String typeName, List<String> facts) {
        facts.add(name);
        Matcher own = OWN_TYPE.matcher(typeName);
        Class<?> type = own.find() ? ClassUtils.resolveClassName(own.group(), null) : Object.class;
        if (type.isEnum()) {
            for (Object choice : type.getEnumConstants()) {
                facts.add(name + ": " + ((Enum<?>) choice).name());
            }
        } else if (type.isRecord() && !name.contains("*")) {
            for (RecordComponent component : type.getRecordComponents()) {
                describe(
                        name + ".*." + DataObjectPropertyName.toDashedForm(component.getName()),
                        component.getGenericType().getTypeName(),
                        facts);
            }
        }
    }
}
