package io.openapivalidation.containers.reactive.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.spi.BodyDecoder;
import io.openapivalidation.spi.SecurityHandler;
import io.openapivalidation.spring.OpenApiValidationException;
import io.openapivalidation.webflux.ReactiveBeforeHandler;
import io.openapivalidation.webflux.ReactiveErrorHandler;
import io.openapivalidation.webflux.ReactiveViolationListener;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Every kind of hook. Each blocks, as a user's may. */
@Configuration(proxyBeanMethods = false)
@RestControllerAdvice
public final class KennelHooks {
    public static final List<InvalidMessage> HEARD = new CopyOnWriteArrayList<>();

    private static boolean asks(ServerWebExchange exchange, String hook) {
        Watchdogs.block();
        return hook.equals(exchange.getRequest().getHeaders().getFirst("X-Hook"));
    }

    @Bean
    SecurityHandler key() {
        return (credential, scopes, request) -> {
            Watchdogs.block();
            if (credential.equals("boom")) {
                throw new IllegalStateException("The key store is down.");
            }
            return credential.equals("right") ? SecurityHandler.Decision.ALLOW : SecurityHandler.Decision.FORBIDDEN;
        };
    }

    @Bean
    BodyDecoder petDecoder() {
        return new BodyDecoder() {
            @Override
            public boolean supports(String mediaType) {
                return mediaType.equals("application/x-pet");
            }

            @Override
            public Object decode(byte[] body, String contentType) {
                Watchdogs.block();
                return Map.of("name", new String(body, UTF_8));
            }
        };
    }

    @Bean
    ReactiveBeforeHandler repair() {
        return (exchange, report) -> {
            if (!asks(exchange, "repair")) {
                return Mono.empty();
            }
            boolean form = MediaType.APPLICATION_FORM_URLENCODED.equals(
                    exchange.getRequest().getHeaders().getContentType());
            byte[] body = (form ? "name=Repaired" : Bodies.pet("Repaired")).getBytes(UTF_8);
            return exchange.getRequest()
                    .getBody()
                    .then(Mono.just(new ServerHttpRequestDecorator(exchange.getRequest()) {
                        @Override
                        public Flux<DataBuffer> getBody() {
                            return Flux.just(body).map(exchange.getResponse().bufferFactory()::wrap);
                        }
                    }));
        };
    }

    @Bean
    ReactiveErrorHandler ownReply() {
        return (message, exchange) -> {
            if (asks(exchange, "failing-reply")) {
                return Mono.error(new IllegalStateException("The handler has failed."));
            }
            ServerHttpResponse response = exchange.getResponse();
            return asks(exchange, "reply")
                    ? response.writeWith(Mono.just(response.bufferFactory().wrap("own reply".getBytes(UTF_8))))
                            .thenReturn(true)
                    : Mono.just(false);
        };
    }

    @Bean
    ReactiveViolationListener listener() {
        return (message, exchange) -> asks(exchange, "failing-listener")
                ? Mono.error(new IllegalStateException("The listener has failed."))
                : Mono.fromRunnable(() -> HEARD.add(message));
    }

    @ExceptionHandler
    ResponseEntity<String> advise(OpenApiValidationException refusal, ServerWebExchange exchange) {
        if (!"advice".equals(exchange.getRequest().getHeaders().getFirst("X-Hook"))) {
            throw refusal;
        }
        return ResponseEntity.status(422).body(refusal.failure().direction() + " advised");
    }
}
