package io.openapivalidation.sample;

import io.openapivalidation.spring.OpenApiOperation;
import io.openapivalidation.spring.ValidateOpenApi;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** A controller with no paths of its own: the document gives them. */
@RestController
@ValidateOpenApi
final class OrderController {
    record Order(@Nullable UUID id, long bookId, int quantity, String email) {}

    private final Map<UUID, Order> orders = new ConcurrentHashMap<>();
    private final Shelf shelf;

    OrderController(Shelf shelf) {
        this.shelf = shelf;
    }

    @OpenApiOperation("placeOrder")
    ResponseEntity<Order> place(@RequestBody Order order) {
        if (!shelf.take(order.bookId(), order.quantity())) {
            return ResponseEntity.status(HttpStatus.CONFLICT).build();
        }
        UUID id = UUID.randomUUID();
        Order placed = new Order(id, order.bookId(), order.quantity(), order.email());
        orders.put(id, placed);
        return ResponseEntity.status(HttpStatus.CREATED).body(placed);
    }

    @OpenApiOperation("getOrder")
    ResponseEntity<Order> get(@PathVariable UUID orderId) {
        return ResponseEntity.of(Optional.ofNullable(orders.get(orderId)));
    }
}
