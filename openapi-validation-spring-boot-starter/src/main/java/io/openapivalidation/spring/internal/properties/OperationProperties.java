package io.openapivalidation.spring.internal.properties;

import io.openapivalidation.enforcement.ValidationMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.env.Environment;

/**
 * Reads {@code operations.<id>.mode} and {@code .sample-rate}. Boot would make one entry of {@code [pets.list]} in YAML and
 * another of {@code PETSLIST} or {@code PETS_LIST} in the environment, and not say which of them wins.
 */
public final class OperationProperties {
    private static final Pattern KEY_AND_PROPERTY = Pattern.compile("(?i)(.+?)\\.(mode|sample[-._]?rate)");

    private OperationProperties() {}

    /** Returns the settings by the id that each key means, or by the key itself if it means none of these. */
    public static Map<String, OpenApiValidationProperties.OperationSettings> read(
            String prefix, List<String> ids, Environment environment) {
        ConfigurationPropertyName parent = ConfigurationPropertyName.adapt(prefix + ".operations", '.');
        Map<String, ValidationMode> modes = new HashMap<>();
        Map<String, Double> rates = new HashMap<>();
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            Binder binder = new Binder(List.of(source), new PropertySourcesPlaceholdersResolver(environment));
            Stream<ConfigurationPropertyName> names =
                    source instanceof IterableConfigurationPropertySource all ? all.stream() : Stream.empty();
            for (ConfigurationPropertyName name :
                    names.filter(parent::isAncestorOf).toList()) {
                Matcher parts = KEY_AND_PROPERTY.matcher(below(parent, name));
                if (!parts.matches()) {
                    continue;
                }
                String id = idOf(parts.group(1), ids);
                if (parts.group(2).equalsIgnoreCase("mode")) {
                    binder.bind(name, Bindable.of(ValidationMode.class)).ifBound(mode -> modes.putIfAbsent(id, mode));
                } else {
                    binder.bind(name, Bindable.of(Double.class)).ifBound(rate -> rates.putIfAbsent(id, rate));
                }
            }
        }
        return Stream.concat(modes.keySet().stream(), rates.keySet().stream())
                .distinct()
                .collect(Collectors.toMap(
                        id -> id,
                        id -> new OpenApiValidationProperties.OperationSettings(modes.get(id), rates.get(id))));
    }

    /** Returns whether this class reads a property, even one that Boot finds no place for. */
    static boolean reads(String name) {
        return name.matches(".*\\.operations[.\\[].*")
                && KEY_AND_PROPERTY.matcher(name).matches();
    }

    private static String below(ConfigurationPropertyName parent, ConfigurationPropertyName name) {
        return IntStream.range(parent.getNumberOfElements(), name.getNumberOfElements())
                .mapToObj(i -> name.getElement(i, ConfigurationPropertyName.Form.ORIGINAL))
                .collect(Collectors.joining("."));
    }

    /** Boot drops a key's punctuation, and an environment variable its letter case too. */
    private static String idOf(String key, List<String> ids) {
        List<String> alike = ids.stream()
                .filter(id -> PropertyBinding.lettersOf(id).equals(PropertyBinding.lettersOf(key)))
                .toList();
        return alike.size() == 1 ? alike.get(0) : key;
    }
}
