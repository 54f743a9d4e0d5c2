package io.openapivalidation.containers.servlet;

import io.openapivalidation.containers.app.Server;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a test against the log-only server and against the enforcing one. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest
@EnumSource(
        value = Server.class,
        names = {"LOG_ONLY", "ENFORCING"})
public @interface BothModes {}
