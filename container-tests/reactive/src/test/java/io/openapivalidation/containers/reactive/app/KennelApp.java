package io.openapivalidation.containers.reactive.app;

import io.openapivalidation.spi.Format;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.client.ReactorResourceFactory;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.reactive.handler.SimpleUrlHandlerMapping;
import org.springframework.web.reactive.socket.WebSocketHandler;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** A WebFlux application with a filter on each side of ours. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({KennelController.class, ReplyController.class, Outcomes.class})
public final class KennelApp {
    public static final AtomicInteger SLOW_CHECKS = new AtomicInteger();

    /** Closing an application would otherwise stop the event loops of all the others. */
    @Bean
    public static ReactorResourceFactory ownEventLoops() {
        var resources = new ReactorResourceFactory();
        resources.setUseGlobalResources(false);
        return resources;
    }

    /** Makes the check of a long text take as long as a test likes. */
    @Bean
    Format slowFormat() {
        return Format.ofText("slow", text -> {
            if (text.length() > 1000) {
                SLOW_CHECKS.incrementAndGet();
                ReplyController.GATE.get().asMono().toFuture().join();
            }
            return true;
        });
    }

    @Bean
    RouterFunction<ServerResponse> routes() {
        return RouterFunctions.route()
                .POST(
                        "/routed",
                        request -> request.bodyToMono(KennelController.Pet.class)
                                .doOnNext(pet -> KennelController.SEEN.add("name=" + pet.name()))
                                .flatMap(pet -> ServerResponse.ok().bodyValue(Map.of("name", pet.name()))))
                .POST(
                        "/outage",
                        request -> request.bodyToFlux(byte[].class)
                                .then(ServerResponse.status(503).build()))
                .build();
    }

    @Bean
    HandlerMapping sockets() {
        WebSocketHandler echo = session ->
                session.send(session.receive().map(message -> session.textMessage(message.getPayloadAsText())));
        return new SimpleUrlHandlerMapping(Map.of("/socket", echo), -2);
    }

    /** Like Spring Security's: it may have the form parsed, and sets a header at the commit. */
    @Bean
    @Order(-100)
    WebFilter earlierFilter() {
        return (exchange, chain) -> {
            ServerHttpResponse response = exchange.getResponse();
            response.getHeaders().set("X-Early", "yes");
            response.beforeCommit(
                    () -> Mono.fromRunnable(() -> response.getHeaders().add("X-Late", "yes")));
            if (exchange.getRequest().getHeaders().getFirst("X-Csrf") == null) {
                return chain.filter(exchange);
            }
            exchange.getAttributes().put("org.springframework.security.web.server.csrf.CsrfToken", Mono.empty());
            return exchange.getFormData()
                    .then(exchange.getMultipartData())
                    .then(Mono.defer(() -> chain.filter(exchange)));
        };
    }

    /** Gives a request a thread that may block, as applications with blocking handlers do, or headers as a firewall wraps them. */
    @Bean
    @Order(-99)
    WebFilter offloadingOrGuardingFilter() {
        return (exchange, chain) -> {
            HttpHeaders sent = exchange.getRequest().getHeaders();
            if (sent.getFirst("X-Offload") != null) {
                return Mono.defer(() -> chain.filter(exchange)).subscribeOn(Schedulers.boundedElastic());
            }
            String rejected = sent.getFirst("X-Reject");
            if (rejected == null) {
                return chain.filter(exchange);
            }
            HttpHeaders guarded = new HttpHeaders() {
                @Override
                public String getFirst(String name) {
                    if (name.equalsIgnoreCase(rejected)) {
                        throw new ResponseStatusException(HttpStatus.BAD_REQUEST);
                    }
                    return super.getFirst(name);
                }
            };
            sent.forEach((name, values) -> values.forEach(value -> guarded.add(name, value)));
            return chain.filter(exchange.mutate()
                    .request(new ServerHttpRequestDecorator(exchange.getRequest()) {
                        @Override
                        public HttpHeaders getHeaders() {
                            return guarded;
                        }
                    })
                    .build());
        };
    }

    @Bean
    @Order(101)
    WebFilter threadTellingFilter() {
        return (exchange, chain) -> {
            if (exchange.getRequest().getHeaders().getFirst("X-Offload") != null) {
                exchange.getResponse()
                        .getHeaders()
                        .set("X-May-Block", String.valueOf(!Schedulers.isInNonBlockingThread()));
            }
            return chain.filter(exchange);
        };
    }

    @Bean
    @Order(100)
    WebFilter rewritingFilter() {
        return (exchange, chain) -> {
            String path = exchange.getRequest().getHeaders().getFirst("X-Path");
            String method = exchange.getRequest().getHeaders().getFirst("X-Method");
            return chain.filter(
                    path == null && method == null
                            ? exchange
                            : exchange.mutate()
                                    .request(request -> request.path(
                                                    path == null
                                                            ? exchange.getRequest()
                                                                    .getPath()
                                                                    .value()
                                                            : path)
                                            .method(
                                                    method == null
                                                            ? exchange.getRequest()
                                                                    .getMethod()
                                                            : HttpMethod.valueOf(method)))
                                    .build());
        };
    }
}
