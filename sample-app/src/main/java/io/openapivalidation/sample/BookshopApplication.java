package io.openapivalidation.sample;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the shop. Try it with {@code --spring.profiles.active=log-only} and {@code annotated} too. */
@SpringBootApplication(proxyBeanMethods = false)
public final class BookshopApplication {
    private BookshopApplication() {}

    public static void main(String[] args) {
        SpringApplication.run(BookshopApplication.class, args);
    }
}
