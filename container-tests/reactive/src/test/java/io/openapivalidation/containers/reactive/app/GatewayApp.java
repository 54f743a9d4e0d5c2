package io.openapivalidation.containers.reactive.app;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.cloud.gateway.route.RouteLocator;
import org.springframework.cloud.gateway.route.builder.RouteLocatorBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpMethod;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;

/** A gateway in front of the unchecked kennel. Its documents describe the public paths. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import(Outcomes.class)
public final class GatewayApp {
    public static final AtomicInteger ATTEMPTS = new AtomicInteger();

    @Bean
    RouterFunction<ServerResponse> fallback() {
        return RouterFunctions.route()
                .GET(
                        "/fallback",
                        request -> ServerResponse.ok()
                                .bodyValue(Map.of("name", request.headers().firstHeader("X-Name"))))
                .build();
    }

    @Bean
    RouteLocator routes(RouteLocatorBuilder builder, Environment environment) {
        String kennel = "http://127.0.0.1:" + environment.getProperty("kennel.port");
        return builder.routes()
                .route(route -> route.path("/stripped/planned").uri("forward:/fallback"))
                .route(route -> route.path("/stripped/**", "/logged/**", "/undocumented/**")
                        .filters(filters -> filters.stripPrefix(1))
                        .uri(kennel))
                .route(route -> route.path("/rewritten/**")
                        .filters(filters -> filters.rewritePath("/rewritten/v1/(?<rest>.*)", "/${rest}"))
                        .uri(kennel))
                .route(route -> route.path("/retried/**")
                        .filters(filters -> filters.stripPrefix(1)
                                .retry(retry -> retry.setRetries(2).setMethods(HttpMethod.POST))
                                .filter(
                                        (exchange, chain) -> chain.filter(
                                                ATTEMPTS.incrementAndGet() % 3 == 0
                                                        ? exchange
                                                        : exchange.mutate()
                                                                .request(request -> request.path("/outage"))
                                                                .build()),
                                        1))
                        .uri(kennel))
                .build();
    }
}
