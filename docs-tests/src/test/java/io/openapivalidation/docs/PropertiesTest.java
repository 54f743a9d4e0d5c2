package io.openapivalidation.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.io.ByteArrayResource;

/** Compares the docs with the metadata that the build derives from the starter's properties. */
class PropertiesTest {
    private static final String PREFIX = "openapi.validation.";

    private record Property(String defaultValue, String help) {}

    private static Map<String, Property> propertiesByName() throws IOException {
        Path metadata = Pages.ROOT.resolve(
                "openapi-validation-spring-boot-starter/target/classes/META-INF/spring-configuration-metadata.json");
        Map<String, Property> properties = new TreeMap<>();
        for (JsonNode property : new ObjectMapper().readTree(metadata.toFile()).get("properties")) {
            String name = property.get("name").asText();
            if (name.startsWith(PREFIX)) {
                properties.put(
                        name.substring(PREFIX.length()),
                        new Property(
                                property.path("defaultValue").asText(),
                                property.path("description").asText()));
            }
        }
        return properties;
    }

    @Test
    void theTablesHaveEveryPropertyWithItsDefaultAndItsHelp() throws IOException {
        Map<String, Property> documented = new TreeMap<>();
        Pages.find("(?m)^\\| `([a-z.-]+)` \\|(?: `(.+?)`)? \\| (.+) \\|$", Pages.ROOT.resolve("docs/configuration.md"))
                .forEach(row -> documented.put(
                        row.group(1), new Property(Objects.toString(row.group(2), ""), withoutMarkdown(row.group(3)))));
        assertThat(documented).containsExactlyInAnyOrderEntriesOf(propertiesByName());
    }

    private static String withoutMarkdown(String text) {
        return text.replaceAll("\\[(.+?)]\\(.+?\\)", "$1").replace("`", "");
    }

    static List<Pages.Block> yaml() throws IOException {
        return Pages.blocks("yaml");
    }

    @ParameterizedTest
    @MethodSource("yaml")
    void eachExampleSetsOnlyPropertiesThatExist(Pages.Block block) throws IOException {
        var source = (EnumerablePropertySource<?>) new YamlPropertySourceLoader()
                .load("example", new ByteArrayResource(block.text().getBytes(UTF_8)))
                .get(0);
        List<String> names = Stream.of(source.getPropertyNames())
                .filter(name -> !name.startsWith("management.") && !name.startsWith("spring."))
                .map(name -> name.replace(PREFIX, "")
                        .replaceFirst("^specs\\.[^.]+\\.", "")
                        .replaceFirst("^(operations)\\.[^.]+\\.(mode|sample-rate)$", "$1")
                        .replaceFirst("^(security\\.handlers)\\.[^.]+$", "$1")
                        .replaceFirst("^(rules)\\[\\d+]\\.(level|operation|code|keyword|location)$", "$1"))
                .toList();
        assertThat(names).isNotEmpty().isSubsetOf(propertiesByName().keySet());
    }
}
