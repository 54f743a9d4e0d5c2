package io.openapivalidation.spring.internal.reactive;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.Operation;
import io.openapivalidation.enforcement.InvalidMessage;
import io.openapivalidation.enforcement.internal.path.RequestPath;
import io.openapivalidation.enforcement.internal.routing.ApplicationRoutes;
import io.openapivalidation.enforcement.internal.routing.Destination;
import io.openapivalidation.spring.internal.controller.ControllerDestinations;
import io.openapivalidation.spring.internal.controller.ControllerPrefixes;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.properties.PropertyBinding;
import io.openapivalidation.webflux.internal.body.SpringHeaders;
import io.openapivalidation.webflux.internal.framework.ReactiveFramework;
import io.openapivalidation.webflux.internal.framework.UploadSettings;
import io.openapivalidation.webflux.internal.request.WebRequestView;
import io.openapivalidation.webflux.internal.work.Workers;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.util.unit.DataSize;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.resource.ResourceWebHandler;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** What the filter needs to know about a WebFlux application. */
final class SpringWebFlux implements ReactiveFramework {
    private static final List<String> CORS_HEADERS = List.of(
            HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN,
            HttpHeaders.ACCESS_CONTROL_ALLOW_CREDENTIALS,
            HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS,
            HttpHeaders.VARY);

    private final Controllers controllers;
    private final ControllerPrefixes prefixes;
    private final List<HandlerMapping> mappings;
    private final ReactiveAdvice advice;
    private final String actuatorPath;
    private final UploadSettings uploads;

    SpringWebFlux(ApplicationContext context, ReactiveAdvice advice) {
        this.controllers = context.getBean(Controllers.class);
        this.prefixes = context.getBean(ControllerPrefixes.class);
        this.mappings = WebFluxMappings.sorted(context, HandlerMapping.class);
        this.advice = advice;
        this.actuatorPath = PropertyBinding.actuatorBasePath(context.getEnvironment());
        this.uploads = uploadsOf(Binder.get(context.getEnvironment()));
    }

    /** Spring's limit on the disk does not hold for a part that stays in memory. */
    private static UploadSettings uploadsOf(Binder properties) {
        String prefix = "spring.webflux.multipart.";
        long onDisk = properties
                .bind(prefix + "max-disk-usage-per-part", DataSize.class)
                .orElse(DataSize.ofBytes(-1))
                .toBytes();
        long inMemory = properties
                .bind(prefix + "max-in-memory-size", DataSize.class)
                .orElse(DataSize.ofKilobytes(256))
                .toBytes();
        int parts = properties.bind(prefix + "max-parts", Integer.class).orElse(-1);
        return new UploadSettings(
                properties
                        .bind(prefix + "file-storage-directory", String.class)
                        .map(Path::of)
                        .orElse(null),
                onDisk < 0 || inMemory < 0 ? Long.MAX_VALUE : Math.max(onDisk, inMemory),
                parts < 0 ? Integer.MAX_VALUE : parts);
    }

    @Override
    public ApplicationRoutes routes() {
        return controllers;
    }

    @Override
    public String deployedContextPath(ServerHttpRequest request) {
        return prefixes.contextPath();
    }

    @Override
    public UploadSettings uploads() {
        return uploads;
    }

    @Override
    public Mono<Destination> find(ServerWebExchange exchange) {
        // A mapping that rejects an origin hides its handler.
        ServerWebExchange probe = ProbeExchanges.of(
                exchange, exchange.getRequest().getMethod(), name -> !name.equalsIgnoreCase(HttpHeaders.ORIGIN));
        return handlerOf(probe)
                .flatMap(handler -> destinationOf(handler, probe))
                .switchIfEmpty(Mono.fromSupplier(() -> Destination.of(
                        isUnderActuator(exchange) ? Destination.Kind.EXEMPT : Destination.Kind.NOTHING)));
    }

    /** A mapping fails for a wrong method, media type or version, and no handler would run. */
    private Mono<Object> handlerOf(ServerWebExchange probe) {
        return Flux.fromIterable(mappings)
                .concatMap(mapping -> mapping.getHandler(probe))
                .next()
                .onErrorComplete();
    }

    private Mono<Destination> destinationOf(Object handler, ServerWebExchange probe) {
        if (handler instanceof HandlerMethod method) {
            return Mono.just(ControllerDestinations.of(
                    controllers,
                    method,
                    probe.getRequest().getMethod().name(),
                    WebFluxMappings.matchedPattern(probe),
                    probe.getAttributes().get(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE)));
        }
        if (handler instanceof ResourceWebHandler files) {
            // Boot maps its file handler to every path, so only the handler can tell a file from an unknown path.
            return Workers.run(() -> files.handle(probe).thenReturn(Destination.of(Destination.Kind.EXEMPT)))
                    .onErrorComplete();
        }
        boolean welcomePage = handler.getClass().getName().startsWith("org.springframework.boot.");
        return Mono.just(Destination.of(welcomePage ? Destination.Kind.EXEMPT : Destination.Kind.OTHER));
    }

    private boolean isUnderActuator(ServerWebExchange exchange) {
        return !actuatorPath.isEmpty()
                && new WebRequestView(exchange.getRequest(), prefixes.contextPath())
                        .path()
                        .normalized()
                        .inContext()
                        .startsWith(actuatorPath + "/");
    }

    /** Spring tags its metrics, and applies {@code @CrossOrigin}, only once a request has reached the dispatcher. */
    @Override
    public Mono<Void> prepareReply(ServerWebExchange exchange, RequestPath path, @Nullable Operation operation) {
        if (operation != null) {
            ServerRequestObservationContext.findCurrent(exchange.getAttributes())
                    .ifPresent(observation -> observation.setPathPattern(
                            ControllerDestinations.patternOf(operation, path, controllers, prefixes)));
        }
        HttpHeaders reply = exchange.getResponse().getHeaders();
        if (exchange.getRequest().getHeaders().getOrigin() == null || reply.getAccessControlAllowOrigin() != null) {
            return Mono.empty();
        }
        // The browser's preflight finds the handler even if the request's media type is wrong.
        HttpMethod method = exchange.getRequest().getMethod();
        ServerWebExchange preflight = ProbeExchanges.of(exchange, HttpMethod.OPTIONS, name -> true);
        preflight.getRequest().getHeaders().setAccessControlRequestMethod(method);
        return corsOf(ProbeExchanges.of(exchange, method, name -> true))
                .switchIfEmpty(corsOf(preflight))
                .doOnNext(cors -> SpringHeaders.forEach(cors, (name, value) -> {
                    if (CORS_HEADERS.stream().anyMatch(name::equalsIgnoreCase)) {
                        reply.add(name, value);
                    }
                }))
                .then();
    }

    private Mono<HttpHeaders> corsOf(ServerWebExchange probe) {
        return handlerOf(probe)
                .map(handler -> probe.getResponse().getHeaders())
                .filter(headers -> headers.getAccessControlAllowOrigin() != null);
    }

    @Override
    public Mono<Boolean> offerToAdvice(OpenApiValidator document, InvalidMessage invalid, ServerWebExchange exchange) {
        return advice.offer(document, invalid, exchange);
    }
}
