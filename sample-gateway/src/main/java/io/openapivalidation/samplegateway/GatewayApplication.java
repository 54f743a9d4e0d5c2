package io.openapivalidation.samplegateway;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the gateway. All that it does is in {@code application.yml}. */
@SpringBootApplication(proxyBeanMethods = false)
public final class GatewayApplication {
    private GatewayApplication() {}

    public static void main(String[] args) {
        SpringApplication.run(GatewayApplication.class, args);
    }
}
