package io.openapivalidation.containers.servlet;

import io.openapivalidation.containers.app.Server;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Like {@link BothModes}, on the servers whose rate limit the other tests have not used up. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@EnumSource(
        value = Server.class,
        names = {"LOG_ONLY_LOGGED", "ENFORCING_LOGGED"})
@interface BothModesLogged {}
