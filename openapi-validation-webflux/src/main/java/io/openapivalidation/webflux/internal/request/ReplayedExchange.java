package io.openapivalidation.webflux.internal.request;

import org.springframework.context.ApplicationContext;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.codec.multipart.Part;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.util.MultiValueMap;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebExchangeDecorator;
import org.springframework.web.server.adapter.DefaultServerWebExchange;
import org.springframework.web.server.adapter.WebHttpHandlerBuilder;
import org.springframework.web.server.i18n.AcceptHeaderLocaleContextResolver;
import reactor.core.publisher.Mono;

/**
 * An exchange whose request's body has been read once. Spring ties an exchange's form and parts to its first request, where they
 * would now be empty, so they are read again here, with the application's own codecs and limits.
 */
final class ReplayedExchange extends ServerWebExchangeDecorator {
    private final ServerHttpRequest request;
    private final SingletonSupplier<ServerWebExchange> parser = SingletonSupplier.of(this::newParser);
    private volatile boolean partsWanted;

    ReplayedExchange(ServerWebExchange exchange, ServerHttpRequest request) {
        super(exchange);
        this.request = request;
    }

    private ServerWebExchange newParser() {
        ApplicationContext context = getApplicationContext();
        String name = WebHttpHandlerBuilder.SERVER_CODEC_CONFIGURER_BEAN_NAME;
        return new DefaultServerWebExchange(
                request,
                getResponse(),
                unused -> getSession(),
                context != null && context.containsBean(name)
                        ? context.getBean(name, ServerCodecConfigurer.class)
                        : ServerCodecConfigurer.create(),
                new AcceptHeaderLocaleContextResolver());
    }

    @Override
    public ServerHttpRequest getRequest() {
        return request;
    }

    @Override
    public Mono<MultiValueMap<String, String>> getFormData() {
        return parser.obtain().getFormData();
    }

    @Override
    public Mono<MultiValueMap<String, Part>> getMultipartData() {
        partsWanted = true;
        return parser.obtain().getMultipartData();
    }

    /** Spring deletes only the parts of its own exchange. */
    Mono<Void> deleteParts() {
        return partsWanted ? parser.obtain().cleanupMultipart() : Mono.empty();
    }
}
