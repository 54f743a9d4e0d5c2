package io.openapivalidation.spring.internal.properties;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindHandler;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.PropertySourcesPlaceholdersResolver;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.bind.handler.NoUnboundElementsBindHandler;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.boot.context.properties.source.UnboundElementsSourceFilter;
import org.springframework.core.env.Environment;

/** The binding that Boot does not do by itself. */
public final class PropertyBinding {
    private static final ConfigurationPropertyName TOP =
            ConfigurationPropertyName.of(OpenApiValidationProperties.PREFIX);
    private static final Bindable<OpenApiValidationProperties> PROPERTIES =
            Bindable.of(OpenApiValidationProperties.class);

    /** These make sense for one document only. */
    private static final List<ConfigurationPropertyName> NOT_INHERITED = Stream.of(
                    "spec", "specs", "base-path", "operations", "rules", "docs")
            .map(TOP::append)
            .toList();

    /** A generated document is inexact, and a path that it lacks was left out on purpose or does not exist. */
    private static final Map<String, String> DEFAULTS_OF_GENERATED = Map.of("mode", "log-only", "unknown-path", "pass");

    private PropertyBinding() {}

    public static OpenApiValidationProperties topLevel(Environment environment) {
        return Binder.get(environment).bindOrCreate(TOP, PROPERTIES, null);
    }

    /** Returns the properties under {@code specs.name}, with the top level's for those that are not set there. */
    public static OpenApiValidationProperties ofSpec(String name, Environment environment) {
        return bind(name, environment, Map.of());
    }

    /** Returns the properties of a document that springdoc generates, whose name is empty for the top level's. */
    public static OpenApiValidationProperties ofGenerated(String name, Environment environment) {
        return bind(name, environment, DEFAULTS_OF_GENERATED);
    }

    private static OpenApiValidationProperties bind(
            String name, Environment environment, Map<String, String> defaults) {
        String prefix = name.isEmpty() ? TOP.toString() : TOP + ".specs." + lettersOf(name);
        ConfigurationPropertyName own = ConfigurationPropertyName.of(prefix);
        List<ConfigurationPropertySource> sources = new ArrayList<>();
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            sources.add(source.filter(own::isAncestorOf).withPrefix(prefix));
        }
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            sources.add(source.filter(PropertyBinding::isInherited).withPrefix(TOP.toString()));
        }
        sources.add(new MapConfigurationPropertySource(defaults));
        return new Binder(sources, new PropertySourcesPlaceholdersResolver(environment)).bindOrCreate("", PROPERTIES);
    }

    /** Returns what is left of a key in every kind of property source. */
    static String lettersOf(String key) {
        return key.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    /** Returns the names under {@code specs}, each once although an environment variable spells it without its punctuation. */
    public static Collection<String> documentNames(OpenApiValidationProperties top) {
        Map<String, String> byLetters = new LinkedHashMap<>();
        top.specs()
                .keySet()
                .forEach(name -> byLetters.merge(
                        lettersOf(name), name, (one, other) -> one.equals(lettersOf(one)) ? other : one));
        return byLetters.values();
    }

    /** Returns the path of Spring MVC's servlet; empty for the root. */
    public static String servletPath(Environment environment) {
        return Binder.get(environment)
                .bind("spring.mvc.servlet.path", String.class)
                .orElse("")
                .replaceFirst("/\\*?$", "");
    }

    /** Returns the path that Actuator's endpoints are under; empty for the root. */
    public static String actuatorBasePath(Environment environment) {
        return environment
                .getProperty("management.endpoints.web.base-path", "/actuator")
                .replaceFirst("/$", "");
    }

    private static boolean isInherited(ConfigurationPropertyName name) {
        return TOP.isAncestorOf(name)
                && NOT_INHERITED.stream().noneMatch(own -> own.equals(name) || own.isAncestorOf(name));
    }

    /** Returns the names under the prefix that are no property. A misspelled one would leave a default in force. */
    public static List<String> unknownNames(Environment environment) {
        try {
            Binder.get(environment)
                    .bind(
                            TOP,
                            PROPERTIES,
                            new NoUnboundElementsBindHandler(BindHandler.DEFAULT, new UnboundElementsSourceFilter()));
            return List.of();
        } catch (BindException e) {
            if (e.getCause() instanceof UnboundConfigurationPropertiesException unbound) {
                return unbound.getUnboundProperties().stream()
                        .map(property -> property.getName().toString())
                        .filter(name -> !OperationProperties.reads(name))
                        .toList();
            }
            throw e;
        }
    }
}
