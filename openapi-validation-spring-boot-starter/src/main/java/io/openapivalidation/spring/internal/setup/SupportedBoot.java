package io.openapivalidation.spring.internal.setup;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringBootVersion;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/**
 * Stops start-up on a Spring Boot that is too old, before a missing class or method does. Spring asks this condition after
 * Boot's own, so an application that has switched validation off starts as usual.
 */
public final class SupportedBoot implements Condition {
    private static final Pattern TOO_OLD = Pattern.compile("([12]|3\\.[0-3])\\.");

    @Override
    public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
        require(SpringBootVersion.getVersion());
        return true;
    }

    /** A repackaged Boot may not know its version, and is then given the benefit of the doubt. */
    static void require(@Nullable String version) {
        if (version != null && TOO_OLD.matcher(version).lookingAt()) {
            throw new SetupException(
                    "OpenAPI Validation needs Spring Boot 3.4 or later, but this application runs on " + version + ".",
                    "Upgrade Spring Boot. To start without validation, set openapi.validation.enabled=false.");
        }
    }
}
