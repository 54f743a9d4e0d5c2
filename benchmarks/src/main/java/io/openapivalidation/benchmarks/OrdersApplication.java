package io.openapivalidation.benchmarks;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** An endpoint that binds an order and returns it, with {@code --drifts=true} in a status that the document lacks. It is for {@code scripts/throughput}. */
@SpringBootApplication(proxyBeanMethods = false)
@RestController
public final class OrdersApplication {

    record Money(BigDecimal amount, String currency) {}

    record Address(String line1, @Nullable String line2, String city, String postalCode, String country) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Buyer(
            UUID id,
            String email,
            String name,
            @Nullable String phone,
            @Nullable String tier) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Shipping(
            String method, Address address, @Nullable Instant deliverBy) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Line(
            String sku,
            String name,
            int quantity,
            Money unitPrice,
            @Nullable Boolean giftWrap) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Order(
            UUID id,
            String number,
            String status,
            String channel,
            Instant placedAt,
            Buyer buyer,
            Shipping shipping,
            List<Line> lines,
            Money total,
            @Nullable List<String> tags,
            @Nullable String note) {}

    private final boolean drifts;

    OrdersApplication(@Value("${drifts:false}") boolean drifts) {
        this.drifts = drifts;
    }

    /** Writes the order that the load sends to the file that the first argument names, and starts the server. */
    public static void main(String[] arguments) throws IOException {
        Files.write(Path.of(arguments[0]), Workload.named("post-1k").bytes());
        SpringApplication.run(OrdersApplication.class, arguments);
    }

    @PostMapping("/api/v1/orders")
    @ResponseStatus(HttpStatus.CREATED)
    Order create(@RequestBody Order order) {
        return !drifts
                ? order
                : new Order(
                        order.id(),
                        order.number(),
                        "undocumented",
                        order.channel(),
                        order.placedAt(),
                        order.buyer(),
                        order.shipping(),
                        order.lines(),
                        order.total(),
                        order.tags(),
                        order.note());
    }
}
