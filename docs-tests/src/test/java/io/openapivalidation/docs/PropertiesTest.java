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

/** Holds the docs to the metadata that the build derives from the starter's properties. */
class PropertiesTest {
    private static final String PREFIX = "openapi.validation.";

    private static Map<String, String> defaultsByName() throws IOException {
        Path metadata = Pages.ROOT.resolve(
                "openapi-validation-spring-boot-starter/target/classes/META-INF/spring-configuration-metadata.json");
        Map<String, String> defaults = new TreeMap<>();
        for (JsonNode property : new ObjectMapper().readTree(metadata.toFile()).get("properties")) {
            String name = property.get("name").asText();
            if (name.startsWith(PREFIX)) {
                assertThat(property.path("description").asText())
                        .as("the help for %s", name)
                        .isNotEmpty();
                defaults.put(
                        name.substring(PREFIX.length()),
                        property.path("defaultValue").asText());
            }
        }
        return defaults;
    }

    @Test
    void theTablesHaveEveryPropertyWithItsDefault() throws IOException {
        Map<String, String> documented = new TreeMap<>();
        Pages.find("(?m)^\\| `([a-z.-]+)` \\|(?: `(.+?)`)? \\|", Pages.ROOT.resolve("docs/configuration.md"))
                .forEach(row -> documented.put(row.group(1), Objects.toString(row.group(2), "")));
        assertThat(documented).isEqualTo(defaultsByName());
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
                        .replaceFirst("^(rules)\\[\\d+]\\.(level|operation|code|keyword|location)$", "$1"))
                .toList();
        assertThat(names).isNotEmpty().isSubsetOf(defaultsByName().keySet());
    }
}
