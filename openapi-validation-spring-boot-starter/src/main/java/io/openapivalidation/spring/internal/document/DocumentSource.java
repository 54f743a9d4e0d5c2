package io.openapivalidation.spring.internal.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.spring.internal.properties.PropertyBinding;
import io.openapivalidation.spring.internal.setup.SetupException;
import io.openapivalidation.spring.internal.springdoc.GeneratedDocument;
import io.openapivalidation.spring.internal.springdoc.Springdoc;
import io.swagger.v3.oas.models.OpenAPI;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;

/** Finds the document that the {@code spec} property means. */
final class DocumentSource {
    private static final String BEAN = "bean:";
    private static final String SPRINGDOC = "springdoc";
    private static final List<String> DEFAULT_LOCATIONS = List.of(
            "openapi.yaml",
            "openapi.yml",
            "openapi.json",
            "static/openapi.yaml",
            "static/openapi.yml",
            "static/openapi.json");

    private final ApplicationContext context;
    private final String property;

    DocumentSource(ApplicationContext context, String prefix) {
        this.context = context;
        this.property = prefix + ".spec";
    }

    /** Returns whether the property, which is null for the top level's default, means the document that springdoc generates. */
    boolean isGenerated(@Nullable String location) {
        if (location != null) {
            return location.equals(SPRINGDOC) || location.startsWith(SPRINGDOC + ":");
        }
        return Springdoc.isPresent(context.getClassLoader())
                && defaultLocation().isEmpty()
                && defaultModel().isEmpty();
    }

    /** Its paths are the controllers' own, so the servers that it lists for its readers say nothing about them. */
    void useGenerated(@Nullable String location, OpenApiValidator.Builder builder) {
        String group =
                location == null || location.equals(SPRINGDOC) ? null : location.substring(SPRINGDOC.length() + 1);
        String servletPath = PropertyBinding.servletPath(context.getEnvironment());
        GeneratedDocument generated = new Springdoc(context, property).document(group);
        generated.rules().forEach(builder::rule);
        builder.documentText(generated.json()).basePath(servletPath.isEmpty() ? "/" : servletPath);
    }

    private Optional<String> defaultLocation() {
        return DEFAULT_LOCATIONS.stream()
                .filter(location -> new ClassPathResource(location, context.getClassLoader()).exists())
                .findFirst();
    }

    /** A bean with no paths only holds a title for springdoc. */
    private Optional<OpenAPI> defaultModel() {
        return Optional.ofNullable(context.getBeanProvider(OpenAPI.class).getIfUnique())
                .filter(model -> model.getPaths() != null && !model.getPaths().isEmpty());
    }

    void useDefault(OpenApiValidator.Builder builder) {
        Optional<String> location = defaultLocation();
        if (location.isPresent()) {
            builder.document("classpath:" + location.get());
            return;
        }
        OpenAPI model = defaultModel().orElse(null);
        if (model == null) {
            throw new SetupException(
                    "No OpenAPI document was found. The classpath has none of " + String.join(", ", DEFAULT_LOCATIONS)
                            + ".",
                    "Put the document at src/main/resources/openapi.yaml, add springdoc to have one generated, or set "
                            + property
                            + " to where it is. To start without validation, set openapi.validation.enabled=false.");
        }
        builder.document(model);
    }

    void use(@Nullable String location, OpenApiValidator.Builder builder) {
        if (location == null) {
            throw new SetupException(
                    property + " is not set.", "Set it to the document's location, such as classpath:admin.yaml.");
        }
        if (location.startsWith(BEAN)) {
            builder.document(bean(location.substring(BEAN.length())));
        } else if (location.startsWith("http://") || location.startsWith("https://")) {
            builder.document(location);
        } else {
            use(resource(location), location, builder);
        }
    }

    /** The validator gets a location where it can, so that it can follow references and name the file in messages. */
    private void use(Resource resource, String location, OpenApiValidator.Builder builder) {
        try {
            if (resource instanceof ClassPathResource onClassPath) {
                builder.document("classpath:" + onClassPath.getPath());
            } else if (resource.isFile()) {
                builder.document(resource.getFile().toPath());
            } else if (location.startsWith("jar:")) {
                builder.document(location);
            } else {
                builder.reference(location, resource.getContentAsString(UTF_8)).document(location);
            }
        } catch (IOException e) {
            throw unreadable(location, e);
        }
    }

    String text(String location) {
        try {
            return resource(location).getContentAsString(UTF_8);
        } catch (IOException e) {
            throw unreadable(location, e);
        }
    }

    private OpenAPI bean(String name) {
        if (!context.containsBean(name) || !context.isTypeMatch(name, OpenAPI.class)) {
            throw new SetupException(
                    property + " names the bean " + name + ", but there is no OpenAPI bean of that name.",
                    "Declare a bean of type io.swagger.v3.oas.models.OpenAPI with that name, or correct the property.");
        }
        return context.getBean(name, OpenAPI.class);
    }

    /** A location with no prefix is looked for on the class path, and then among the files. */
    private Resource resource(String location) {
        Stream<Resource> candidates = location.matches("[a-zA-Z][\\w+.-]+:.*")
                ? Stream.of(context.getResource(location))
                : Stream.of(
                        new ClassPathResource(location, context.getClassLoader()), new FileSystemResource(location));
        return candidates
                .filter(Resource::exists)
                .findFirst()
                .orElseThrow(
                        () -> new SetupException(
                                "There is no OpenAPI document at " + location + ".",
                                "Correct " + property
                                        + ". Write classpath:openapi.yaml for a file in src/main/resources, or file:api/openapi.yaml for one beside the application."));
    }

    private static SetupException unreadable(String location, IOException cause) {
        return new SetupException(
                location + " cannot be read: " + cause.getMessage(), "Make it readable, or name another file.", cause);
    }
}
