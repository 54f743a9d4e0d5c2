package io.openapivalidation.containers.reactive.app;

import io.openapivalidation.spring.OpenApiOperation;
import io.openapivalidation.spring.ValidateOpenApi;
import io.openapivalidation.webflux.ReactiveMatchedOperation;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpStatus;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebSession;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Reads requests in each way that WebFlux has. It notes what an enforced method was given. */
@RestController
public final class KennelController {
    public static final List<String> SEEN = new CopyOnWriteArrayList<>();

    public record Pet(String name, @Nullable String note) {}

    public static final class Entry {
        private String name;
        private Integer quantity;
        private Integer limit;
        private FilePart photo;

        public void setName(String name) {
            this.name = name;
        }

        public void setQuantity(Integer quantity) {
            this.quantity = quantity;
        }

        public void setLimit(Integer limit) {
            this.limit = limit;
        }

        public void setPhoto(FilePart photo) {
            this.photo = photo;
        }
    }

    private static String seen(String text) {
        SEEN.add(text);
        return text;
    }

    @GetMapping("/pets")
    String list(
            @RequestParam(required = false) Integer limit,
            @RequestParam(name = "tag", defaultValue = "") List<String> tags,
            @RequestHeader(name = "X-Lang", required = false) String language,
            @CookieValue(required = false) String theme) {
        return seen("limit=" + limit + " tags=" + tags.size() + " " + language + " " + theme);
    }

    @CrossOrigin("https://app.example")
    @PostMapping(path = "/pets", consumes = "application/json")
    Mono<Map<String, Object>> add(@RequestBody Mono<Map<String, Object>> body) {
        return body.doOnNext(pet -> seen("name=" + pet.get("name")));
    }

    @GetMapping("/pets/{id}")
    String get(@PathVariable String id, ServerWebExchange exchange) {
        return seen("id=" + id)
                + (exchange.getRequest().getHeaders().getFirst("X-Operation") == null
                        ? ""
                        : " "
                                + ReactiveMatchedOperation.of(exchange)
                                        .orElseThrow()
                                        .operation()
                                        .id());
    }

    @PostMapping("/ignoring")
    @ResponseStatus(HttpStatus.FORBIDDEN)
    void ignore() {}

    @PostMapping(path = "/lingering", produces = "text/event-stream")
    Flux<String> linger(ServerHttpRequest request) {
        return checksum(request.getBody()).concatWith(Mono.never());
    }

    @PostMapping("/forms")
    Mono<String> submit(@ModelAttribute Entry entry) {
        String fields = seen("name=" + entry.name + " quantity=" + entry.quantity + " limit=" + entry.limit);
        return entry.photo == null
                ? Mono.just(fields)
                : checksum(entry.photo.content()).map(sum -> fields + " photo=" + sum);
    }

    @PostMapping({"/forms/raw", "/files"})
    Mono<String> raw(ServerHttpRequest request) {
        return checksum(request.getBody());
    }

    @GetMapping("/session")
    Mono<Map<String, String>> logIn(@RequestParam(defaultValue = "Rex") String name, WebSession session) {
        session.start();
        return Mono.just(Map.of("name", name));
    }

    @GetMapping("/secret")
    String secret() {
        return seen("secret");
    }

    @ValidateOpenApi(mode = io.openapivalidation.servlet.Mode.LOG_ONLY)
    @PostMapping("/lenient")
    Map<String, Object> lenient(@RequestBody Map<String, Object> pet) {
        return pet;
    }

    @OpenApiOperation("mapped")
    String mapped() {
        return "mapped";
    }

    private static Mono<String> checksum(Flux<DataBuffer> body) {
        return Mono.defer(() -> {
            var sum = new java.util.zip.CRC32();
            return body.reduce(0L, (size, chunk) -> {
                        byte[] bytes = new byte[chunk.readableByteCount()];
                        DataBufferUtils.release(chunk.read(bytes));
                        sum.update(bytes);
                        return size + bytes.length;
                    })
                    .map(size -> size + ":" + sum.getValue());
        });
    }

    /** Returns what a method here answers for these bytes. */
    public static String checksum(byte[] bytes) {
        var sum = new java.util.zip.CRC32();
        sum.update(bytes);
        return bytes.length + ":" + sum.getValue();
    }
}
