package io.openapivalidation.containers.reactive.app;

import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Connection;
import io.openapivalidation.containers.client.Reply;
import io.openapivalidation.enforcement.ExchangeResult;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** The applications under test. Each starts when it is first asked for, on loopback, and serves all tests. */
@SuppressWarnings("ImmutableEnumChecker") // An enum, so that a test can name its servers in an annotation.
public enum NettyServer {
    UNCHECKED(() -> List.of("openapi.validation.enabled=false"), KennelApp.class),
    LOG_ONLY(() -> List.of("openapi.validation.mode=log-only"), KennelApp.class),
    ENFORCING(() -> List.of("openapi.validation.exclude-paths=/public/**"), KennelApp.class),
    /** It has every hook, and every option that alters a message. */
    ALTERING(
            () -> List.of(
                    "server.http2.enabled=true",
                    "spring.webflux.base-path=/kennel",
                    "spring.webflux.multipart.max-disk-usage-per-part=1MB",
                    "spring.webflux.multipart.max-parts=3",
                    "openapi.validation.error-handling=exception",
                    "openapi.validation.routing.enabled=true",
                    "openapi.validation.docs.enabled=true",
                    "openapi.validation.operations.getPet.sample-rate=0",
                    "openapi.validation.request.set-default-parameters=true",
                    "openapi.validation.response.validate-errors=true",
                    "openapi.validation.response.strip-properties=true",
                    "openapi.validation.response.strip-headers=true",
                    "openapi.validation.response.examples=true"),
            KennelApp.class,
            KennelHooks.class),
    GATEWAY(
            () -> List.of(
                    "kennel.port=" + UNCHECKED.port(),
                    "spring.cloud.gateway.server.webflux.enabled=true",
                    "spring.cloud.gateway.server.webflux.httpclient.pool.type=fixed",
                    "spring.cloud.gateway.server.webflux.httpclient.pool.max-connections=4",
                    "spring.cloud.gateway.server.webflux.globalcors.cors-configurations.[/**].allowed-origins=https://app.example",
                    "spring.cloud.gateway.server.webflux.globalcors.cors-configurations.[/**].allowed-methods=*",
                    "openapi.validation.base-path=/stripped,/rewritten/v1,/retried",
                    "openapi.validation.specs.logged.spec=classpath:kennel.yaml",
                    "openapi.validation.specs.logged.base-path=/logged",
                    "openapi.validation.specs.logged.mode=log-only"),
            GatewayApp.class);

    /** The largest body that is checked, unless the limits are left at their defaults. */
    public static final int MAX_BODY = 200 * 1024;

    private final Supplier<List<String>> properties;
    private final List<Class<?>> sources;
    private ConfigurableApplicationContext context;
    private List<String> startupLog = List.of();

    NettyServer(Supplier<List<String>> properties, Class<?>... sources) {
        this.properties = properties;
        this.sources = List.of(sources);
    }

    public synchronized ConfigurableApplicationContext context() {
        if (context == null) {
            List<String> own = properties.get();
            int earlier = Watchdogs.log().size();
            context = start(own, sources);
            startupLog = Watchdogs.log().stream().skip(earlier).toList();
        }
        return context;
    }

    public synchronized List<String> startupLog() {
        context();
        return startupLog;
    }

    public static ConfigurableApplicationContext start(List<String> properties, List<Class<?>> sources) {
        List<String> limits = Boolean.getBoolean("defaultLimits")
                ? List.of()
                : List.of(
                        "openapi.validation.request.max-body-size=" + MAX_BODY,
                        "openapi.validation.response.max-body-size=" + MAX_BODY,
                        "openapi.validation.limits.max-buffered-size=2MB");
        return new SpringApplicationBuilder(sources.toArray(Class<?>[]::new))
                .web(WebApplicationType.REACTIVE)
                .initializers(starting -> Watchdogs.watchLog())
                .properties(
                        "server.address=127.0.0.1",
                        "server.port=0",
                        "server.shutdown=immediate",
                        "spring.main.banner-mode=off",
                        "spring.cloud.gateway.server.webflux.enabled=false",
                        "management.endpoints.web.exposure.include=health,contract,metrics",
                        "openapi.validation.spec=classpath:kennel.yaml")
                .properties(limits.toArray(String[]::new))
                .run(properties.stream().map(property -> "--" + property).toArray(String[]::new));
    }

    public int port() {
        return context().getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    public Connection connect() throws IOException {
        return new Connection(port());
    }

    /** Sends a call, and waits until the filter has counted it, so that no test hears of another's exchange. */
    public Reply send(Call call) throws IOException {
        int before = outcomes().count();
        try (Connection connection = connect()) {
            Reply reply = connection.send(call);
            boolean filtered = this != UNCHECKED
                    && reply.headers().size() > 1
                    && !call.target().contains("/docs");
            if (filtered) {
                Watchdogs.until(() -> outcomes().count() > before);
            }
            return reply;
        }
    }

    /** Returns the one result that the listeners get for what a client does. */
    public ExchangeResult resultOf(Client client) throws IOException {
        int before = outcomes().count();
        try (Connection connection = connect()) {
            client.use(connection);
        }
        return outcomes().number(before + 1);
    }

    public ExchangeResult resultOf(Call call) throws IOException {
        int before = outcomes().count();
        send(call);
        return outcomes().number(before + 1);
    }

    public Outcomes outcomes() {
        return context().getBean(Outcomes.class);
    }

    public interface Client {
        void use(Connection connection) throws IOException;
    }
}
