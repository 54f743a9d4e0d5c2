package io.openapivalidation.containers.reactive;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.OpenApiValidator;
import io.openapivalidation.containers.reactive.app.NettyServer;
import io.openapivalidation.servlet.ExchangeListener;
import io.openapivalidation.spring.OpenApiValidationAutoConfiguration;
import io.openapivalidation.webflux.OpenApiValidationWebFilter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ReactiveWebApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.util.ClassUtils;
import org.springframework.web.reactive.config.EnableWebFlux;
import org.springframework.web.server.WebFilter;

class ReactiveStartupTest {
    private final ReactiveWebApplicationContextRunner runner = new ReactiveWebApplicationContextRunner()
            .withUserConfiguration(PlainWebFlux.class)
            .withConfiguration(AutoConfigurations.of(OpenApiValidationAutoConfiguration.class))
            .withPropertyValues("openapi.validation.spec=classpath:kennel.yaml");

    @EnableWebFlux
    @Configuration(proxyBeanMethods = false)
    static class PlainWebFlux {}

    @Test
    void theseTestsRunWithoutTheServletApi() {
        assertThat(ClassUtils.isPresent("jakarta.servlet.Filter", null)).isFalse();
    }

    @Test
    void aServletHookStopsStartUp() {
        runner.withBean("audit", ExchangeListener.class, () -> outcome -> {})
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasMessageContainingAll(
                                "audit", "never called in a WebFlux application", "ReactiveExchangeListener"));
    }

    @Test
    void aFilterOfTheApplicationsTakesThePlaceOfOurs() {
        OpenApiValidator validator =
                OpenApiValidator.builder().document("classpath:kennel.yaml").build();
        runner.withBean(OpenApiValidationWebFilter.class, () -> new OpenApiValidationWebFilter(validator))
                .run(context -> {
                    assertThat(context).hasSingleBean(WebFilter.class);
                    WebTestClient.bindToApplicationContext(context)
                            .build()
                            .get()
                            .uri("/pets?limit=999")
                            .exchange()
                            .expectStatus()
                            .isBadRequest();
                });
    }

    @Test
    void theStarterAddsOnlyItsOwnBeansAndNoCodec() {
        ApplicationContext without = NettyServer.UNCHECKED.context();
        ApplicationContext with = NettyServer.ENFORCING.context();
        assertThat(Stream.of(with.getBeanDefinitionNames())
                        .filter(name -> !name.matches("openApi.*|.*io\\.openapivalidation\\.spring.*")))
                .containsExactlyInAnyOrder(without.getBeanDefinitionNames());
        assertThat(codecsOf(with)).isEqualTo(codecsOf(without)).noneMatch(codec -> codec.contains("yaml"));
    }

    private static List<String> codecsOf(ApplicationContext context) {
        return context.getBean(ServerCodecConfigurer.class).getWriters().stream()
                .map(writer -> writer.getWritableMediaTypes().toString())
                .toList();
    }
}
