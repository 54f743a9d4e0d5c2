package io.openapivalidation.spring.internal.document;

import io.openapivalidation.InvalidDocumentException;
import io.openapivalidation.MissingSecurityHandlerException;
import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Rule;
import io.openapivalidation.spi.BodyDecoder;
import io.openapivalidation.spi.Format;
import io.openapivalidation.spi.SecurityHandler;
import io.openapivalidation.spring.internal.properties.OpenApiValidationProperties;
import io.openapivalidation.spring.internal.setup.SetupException;
import java.util.Map;
import org.springframework.context.ApplicationContext;
import org.springframework.util.unit.DataSize;

/** Builds one document's validator from its properties and from the application's beans. */
final class ValidatorFactory {
    private final String name;
    private final String prefix;
    private final OpenApiValidationProperties properties;
    private final ApplicationContext context;
    private final OpenApiValidator.Builder builder = OpenApiValidator.builder();

    ValidatorFactory(String name, OpenApiValidationProperties properties, ApplicationContext context) {
        this.name = name;
        this.prefix = ConfiguredDocument.prefixOf(name);
        this.properties = properties;
        this.context = context;
    }

    OpenApiValidator build() {
        try {
            setDocument();
            setOptions();
            setLimits();
            setSecurity();
            properties.rules().forEach(rule -> builder.rule(toRule(rule)));
            context.getBeanProvider(Rule.class).orderedStream().forEach(builder::rule);
            context.getBeanProvider(Format.class).orderedStream().forEach(builder::format);
            context.getBeanProvider(BodyDecoder.class).orderedStream().forEach(builder::decoder);
            return builder.build();
        } catch (InvalidDocumentException e) {
            throw SetupException.ofDocument(e);
        } catch (MissingSecurityHandlerException e) {
            throw new SetupException(
                    String.valueOf(e.getMessage()),
                    "Declare a SecurityHandler bean that is named like the scheme, name one in " + prefix
                            + ".security.handlers.<scheme>, or add the scheme to " + prefix
                            + ".security.presence-only.",
                    e);
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw SetupException.ofProperties(prefix, e);
        }
    }

    private void setDocument() {
        DocumentSource source = new DocumentSource(context, prefix);
        properties.allowedHosts().forEach(builder::allowedHosts);
        properties.references().forEach((uri, location) -> builder.reference(uri, source.text(location)));
        builder.tolerateFlaws(true);
        if (isGenerated(name, properties, context)) {
            source.useGenerated(properties.spec(), builder);
        } else if (properties.spec() == null && name.isEmpty()) {
            source.useDefault(builder);
        } else {
            source.use(properties.spec(), builder);
        }
    }

    static boolean isGenerated(String name, OpenApiValidationProperties properties, ApplicationContext context) {
        return (properties.spec() != null || name.isEmpty())
                && new DocumentSource(context, ConfiguredDocument.prefixOf(name)).isGenerated(properties.spec());
    }

    private void setOptions() {
        if (!properties.basePath().isEmpty()) {
            builder.basePath(properties.basePath().toArray(String[]::new));
        }
        properties
                .methodMap()
                .forEach((method, fallbacks) -> builder.methodMap(method, fallbacks.toArray(String[]::new)));
        builder.ignoreTrailingSlash(properties.ignoreTrailingSlash())
                .defaultContentType(properties.defaultContentType())
                .strictNullable(properties.strictNullable())
                .selectByDiscriminator(properties.selectByDiscriminator())
                .enforceReadWriteOnly(properties.enforceReadWriteOnly())
                .assertFormats(properties.assertFormats())
                .extraFormats(properties.extraFormats())
                .unknownFormat(properties.unknownFormat())
                .failFast(properties.failFast())
                .undeclaredPropertiesSampleRate(properties.undeclaredPropertiesSampleRate())
                .fastPath(properties.fastPath())
                .additionalParameters(properties.request().additionalParameters())
                .alwaysAllowedParameters(
                        properties.request().alwaysAllowedParameters().toArray(String[]::new))
                .coerceJsonBodies(properties.request().coerceJsonBodies())
                .validateResponseHeaders(properties.response().validateHeaders());
    }

    private void setLimits() {
        builder.maxRequestBodySize(bytes(properties.request().maxBodySize(), "request.max-body-size"))
                .maxResponseBodySize(bytes(properties.response().maxBodySize(), "response.max-body-size"))
                .maxDocumentSize(bytes(properties.limits().maxDocumentSize(), "limits.max-document-size"))
                .maxDepth(properties.limits().maxDepth())
                .maxNumberDigits(properties.limits().maxNumberDigits())
                .maxParameters(properties.limits().maxParameters())
                .maxViolations(properties.limits().maxViolations());
    }

    private static int bytes(DataSize size, String property) {
        if (size.toBytes() < 1 || size.toBytes() > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    property + " must be at least one byte and less than 2GB, but is " + size + ".");
        }
        return (int) size.toBytes();
    }

    private void setSecurity() {
        Map<String, SecurityHandler> beans = context.getBeansOfType(SecurityHandler.class);
        beans.forEach(builder::securityHandler);
        properties.security().handlers().forEach((scheme, bean) -> {
            SecurityHandler handler = beans.get(bean);
            if (handler == null) {
                throw new SetupException(
                        prefix + ".security.handlers names the bean " + bean
                                + ", but there is no SecurityHandler of that name.",
                        "Declare that bean, or correct the property.");
            }
            builder.securityHandler(scheme, handler);
        });
        builder.presenceOnly(properties.security().presenceOnly().toArray(String[]::new));
    }

    private static Rule toRule(OpenApiValidationProperties.RuleSettings settings) {
        if (settings.level() == null) {
            throw new IllegalArgumentException("Each of the rules needs a level: error, warn or ignore.");
        }
        Rule rule = Rule.of(settings.level());
        rule = settings.operation() == null ? rule : rule.operation(settings.operation());
        rule = settings.code() == null ? rule : rule.code(settings.code());
        rule = settings.keyword() == null ? rule : rule.keyword(settings.keyword());
        return settings.location() == null ? rule : rule.location(settings.location());
    }
}
