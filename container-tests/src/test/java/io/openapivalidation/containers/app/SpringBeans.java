package io.openapivalidation.containers.app;

import io.openapivalidation.servlet.ExchangeListener;
import io.openapivalidation.servlet.ViolationListener;
import io.openapivalidation.spi.Format;
import jakarta.servlet.Filter;
import jakarta.servlet.MultipartConfigElement;
import java.io.IOException;
import java.util.Map;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.web.filter.ForwardedHeaderFilter;
import org.springframework.web.filter.UrlHandlerFilter;
import org.springframework.web.servlet.config.annotation.PathMatchConfigurer;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.socket.TextMessage;
import org.springframework.web.socket.WebSocketSession;
import org.springframework.web.socket.config.annotation.EnableWebSocket;
import org.springframework.web.socket.config.annotation.WebSocketConfigurer;
import org.springframework.web.socket.handler.TextWebSocketHandler;
import org.springframework.web.util.pattern.PathPatternParser;

/** The beans of the test application. */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@EnableWebSocket
@Import({PetController.class, LaterController.class, OrderController.class})
final class SpringBeans implements WebMvcConfigurer {
    private final Server server;

    SpringBeans(Server server) {
        this.server = server;
    }

    @Override
    public void configurePathMatch(PathMatchConfigurer configurer) {
        if (server == Server.LENIENT || server == Server.ANNOTATED) {
            PathPatternParser anyCase = new PathPatternParser();
            anyCase.setCaseSensitive(false);
            configurer.setPatternParser(anyCase);
        }
    }

    @Override
    public void addViewControllers(ViewControllerRegistry registry) {
        registry.addViewController("/old-pets").setViewName("forward:/api/pets");
    }

    @Bean
    RouterFunction<ServerResponse> function() {
        return RouterFunctions.route()
                .GET("/api/function/{id}", request -> ServerResponse.ok().body(Map.of("name", "Rex")))
                .build();
    }

    @Bean
    Witness witness() {
        return server.witness();
    }

    @Bean
    Format fragile() {
        return Listeners.FRAGILE;
    }

    @Bean
    ViolationListener violations() {
        return Listeners.violations(server.witness());
    }

    @Bean
    ExchangeListener exchanges() {
        return Listeners.exchanges(server.witness());
    }

    @Bean
    ServletRegistrationBean<RawServlet> rawServlet(MultipartConfigElement uploads) {
        var registration = new ServletRegistrationBean<>(new RawServlet(server.witness()), "/api/raw/*", "/outside/*");
        registration.setMultipartConfig(uploads);
        return registration;
    }

    @Bean
    RunningRequests requests() {
        return server.requests();
    }

    @Bean
    FilterRegistrationBean<Filter> outerFilter() {
        return filter(new OuterFilter(server.requests()), Integer.MIN_VALUE + 2, true);
    }

    @Bean
    @SuppressWarnings("removal") // The only constructor that both lines of Spring have.
    FilterRegistrationBean<Filter> forwardedHeaders() {
        return filter(new ForwardedHeaderFilter(), Integer.MIN_VALUE, server == Server.SECURED);
    }

    /** It comes after the filter under test, which is the harder order. */
    @Bean
    FilterRegistrationBean<Filter> trailingSlashes() {
        return filter(
                UrlHandlerFilter.trailingSlashHandler("/**").wrapRequest().build(), 100, server == Server.LENIENT);
    }

    private static FilterRegistrationBean<Filter> filter(Filter filter, int order, boolean enabled) {
        var registration = new FilterRegistrationBean<>(filter);
        registration.setOrder(order);
        registration.setEnabled(enabled);
        registration.setDispatcherTypes(jakarta.servlet.DispatcherType.REQUEST);
        return registration;
    }

    @Bean
    WebSocketConfigurer echoSocket() {
        TextWebSocketHandler echo = new TextWebSocketHandler() {
            @Override
            protected void handleTextMessage(WebSocketSession session, TextMessage message) throws IOException {
                session.sendMessage(message);
            }
        };
        return registry -> registry.addHandler(echo, "/api/socket");
    }
}
