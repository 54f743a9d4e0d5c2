package io.openapivalidation.containers.app;

import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Connection;
import io.openapivalidation.containers.client.Reply;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.mock.web.MockServletContext;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.support.GenericWebApplicationContext;

/** Starts the test application with Spring Boot, on whichever container is on the class path. */
public final class SpringApp {
    private static final Map<Server, ConfigurableApplicationContext> CONTEXTS = new ConcurrentHashMap<>();
    private static WebApplicationContext mock;

    private SpringApp() {}

    public static ConfigurableApplicationContext context(Server server) {
        server.port();
        return CONTEXTS.get(server);
    }

    /** Returns the enforcing application with no server, as {@code @SpringBootTest} makes it. */
    public static synchronized WebApplicationContext mockContext() {
        if (mock == null) {
            SpringApplication application = application(Server.ENFORCING);
            application.setApplicationContextFactory(
                    type -> new GenericWebApplicationContext(new MockServletContext()));
            mock = (WebApplicationContext) application.run();
        }
        return mock;
    }

    /** Starts an application of one test's own, which that test closes. */
    public static ConfigurableApplicationContext startOwn(Map<String, Object> own, Class<?>... beans) {
        SpringApplication application = new SpringApplication(beans);
        Map<String, Object> properties = properties(Server.ENFORCING);
        properties.putAll(own);
        application.setDefaultProperties(properties);
        return application.run();
    }

    public static Reply send(ConfigurableApplicationContext context, Call call) throws IOException {
        try (Connection connection =
                new Connection(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class))) {
            return connection.send(call);
        }
    }

    static int start(Server server) {
        ConfigurableApplicationContext context = application(server).run();
        CONTEXTS.put(server, context);
        return context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    private static SpringApplication application(Server server) {
        SpringApplication application = new SpringApplication(
                server == Server.SECURED
                        ? new Class<?>[] {SpringBeans.class, SecurityBeans.class}
                        : new Class<?>[] {SpringBeans.class});
        application.addInitializers(context -> context.getBeanFactory().registerSingleton("server", server));
        application.setDefaultProperties(properties(server));
        return application;
    }

    private static Map<String, Object> properties(Server server) {
        Map<String, Object> properties = new HashMap<>();
        properties.put("server.port", 0);
        properties.put("server.address", "127.0.0.1");
        properties.put("server.shutdown", "immediate");
        // Jetty then inflates requests too, and a bomb would no longer reach the filter as one.
        properties.put("server.compression.enabled", !Server.DEFAULT_LIMITS);
        properties.put("server.undertow.threads.worker", 100);
        properties.put("server.undertow.max-http-post-size", "2GB");
        properties.put("spring.main.banner-mode", "off");
        properties.put("spring.threads.virtual.enabled", Boolean.getBoolean("virtualThreads"));
        properties.put("logging.level.root", "warn");
        properties.put("management.endpoints.web.base-path", "/api/actuator");
        int maxUpload = Server.DEFAULT_LIMITS ? -1 : 3 * Server.MAX_BUFFERED;
        properties.put("spring.servlet.multipart.max-file-size", maxUpload);
        properties.put("spring.servlet.multipart.max-request-size", "2GB");
        if (!Server.DEFAULT_LIMITS) {
            properties.put("openapi.validation.request.max-body-size", Server.MAX_BODY_SIZE);
            properties.put("openapi.validation.response.max-body-size", Server.MAX_BODY_SIZE);
            properties.put("openapi.validation.limits.max-buffered-size", Server.MAX_BUFFERED);
        }
        if (server != Server.SECURED) {
            properties.put("spring.autoconfigure.exclude", securityAutoConfigurations());
        }
        properties.putAll(
                switch (server) {
                    case OFF -> Map.of("openapi.validation.enabled", false);
                    case LOG_ONLY, LOG_ONLY_LOGGED -> Map.of("openapi.validation.mode", "log-only");
                    case ENFORCING, ENFORCING_LOGGED -> Map.of();
                    case LENIENT ->
                        Map.of(
                                "openapi.validation.unknown-path",
                                "pass",
                                "spring.mvc.hiddenmethod.filter.enabled",
                                true);
                    case ANNOTATED ->
                        Map.of(
                                "openapi.validation.scope", "annotated",
                                "openapi.validation.base-path", "/mvc/api",
                                "spring.mvc.servlet.path", "/mvc",
                                "spring.mvc.hiddenmethod.filter.enabled", true);
                    case SECURED ->
                        Map.of(
                                "server.servlet.context-path",
                                "/shop",
                                "openapi.validation.operations.keys.mode",
                                "log-only");
                });
        return properties;
    }

    /** Their names differ between the two Boot lines. */
    private static String securityAutoConfigurations() {
        return ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> name.contains(".security."))
                .collect(Collectors.joining(","));
    }
}
