package io.openapivalidation.containers.reactive.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.containers.client.Bodies;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.ZeroCopyHttpOutputMessage;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/** Writes a pet in each way that WebFlux has. */
@RestController
public final class ReplyController {
    /** A stream's second element waits for this. */
    public static final AtomicReference<Sinks.Empty<Void>> GATE = new AtomicReference<>(Sinks.empty());

    public static final AtomicInteger CANCELLED = new AtomicInteger();

    private final Map<String, Path> files =
            Map.of(Bodies.GOOD_NAME, fileOf(Bodies.GOOD), Bodies.BAD_NAME, fileOf(Bodies.BAD));

    private static Path fileOf(String text) {
        try {
            Path file = Files.writeString(Files.createTempFile("pet", ".json"), text);
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Flux<Map<String, String>> gated(String name) {
        return Flux.just(Map.of("name", name))
                .concatWith(GATE.get().asMono().thenReturn(Map.of("name", "Second")))
                .doOnCancel(CANCELLED::incrementAndGet);
    }

    @GetMapping("/replies/mono")
    ResponseEntity<Map<String, String>> mono(@RequestParam(defaultValue = Bodies.GOOD_NAME) String name) {
        return ResponseEntity.ok()
                .eTag("\"1\"")
                .header("X-Internal", "yes")
                .body(new TreeMap<>(Map.of("name", name, "owner", "Ann")));
    }

    @GetMapping(path = "/replies/array", produces = "application/json")
    Flux<Map<String, String>> array(@RequestParam(defaultValue = Bodies.GOOD_NAME) String name) {
        return gated(name);
    }

    @GetMapping(path = "/replies/events", produces = "text/event-stream")
    Flux<Map<String, String>> events() {
        return gated("First");
    }

    @GetMapping(path = "/replies/lines", produces = "application/x-ndjson")
    Flux<Map<String, String>> lines() {
        return gated("First");
    }

    @GetMapping(path = "/replies/wrong-events", produces = "text/event-stream")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Flux<Map<String, String>> wrongEvents() {
        return gated("First");
    }

    @GetMapping("/replies/{way}")
    Mono<Void> raw(
            @PathVariable String way,
            @RequestParam(defaultValue = Bodies.GOOD_NAME) String name,
            @RequestParam(defaultValue = "0") int size,
            ServerHttpResponse response) {
        byte[] pet = (size > 0 && !way.equals("binary") ? Bodies.petOfSize(size) : Bodies.pet(name)).getBytes(UTF_8);
        HttpHeaders headers = response.getHeaders();
        if (!way.startsWith("empty") && !way.equals("complete")) {
            headers.setContentType(
                    way.endsWith("binary") ? MediaType.APPLICATION_OCTET_STREAM : MediaType.APPLICATION_JSON);
        }
        return switch (way) {
            case "bytewise" -> response.writeWith(chunks(pet, 1, response));
            case "chunks" -> response.writeWith(chunks(pet, 4096, response));
            case "single" -> response.writeWith(Mono.fromSupplier(() -> pooled(pet, 0, pet.length, response)));
            case "gzip" -> {
                headers.set("Content-Encoding", "gzip");
                yield response.writeWith(chunks(Bodies.gzip(Bodies.pet(name)), 7, response));
            }
            case "binary" -> {
                byte[] block = new byte[64 * 1024];
                yield response.writeWith(
                        Flux.range(0, Math.max(1, size)).map(i -> pooled(block, 0, block.length, response)));
            }
            case "file", "file-binary" -> {
                headers.setContentLength(pet.length);
                yield ((ZeroCopyHttpOutputMessage) response).writeWith(files.get(name), 0, pet.length);
            }
            case "empty" -> Mono.empty();
            case "empty-204", "empty-202" ->
                Mono.fromRunnable(() -> response.setRawStatusCode(Integer.valueOf(way.substring(6))));
            case "complete" -> {
                response.setRawStatusCode(202);
                yield response.setComplete();
            }
            case "missing" -> Mono.error(new ResponseStatusException(HttpStatus.NOT_FOUND));
            case "gone" -> Mono.error(new ResponseStatusException(HttpStatus.GONE));
            case "unimplemented" -> Mono.error(new ResponseStatusException(HttpStatus.NOT_IMPLEMENTED));
            case "advised" -> response.writeWith(Flux.error(new AdvisedException(name)));
            case "dying" -> {
                headers.set("Content-Language", "en");
                headers.set("X-Internal", "yes");
                yield response.writeWith(chunks(Arrays.copyOf(pet, 6), 6, response)
                        .concatWith(Mono.delay(Duration.ofMillis(100))
                                .then(Mono.error(new IllegalStateException("The application has died.")))));
            }
            case "stalling" ->
                response.writeWith(chunks(Arrays.copyOf(pet, pet.length - 2), 4096, response)
                        .concatWith(Mono.never())
                        .doOnCancel(CANCELLED::incrementAndGet));
            default -> Mono.error(new IllegalStateException("The application has failed."));
        };
    }

    private static Flux<DataBuffer> chunks(byte[] bytes, int size, ServerHttpResponse response) {
        return Flux.range(0, (bytes.length + size - 1) / size)
                .map(i -> pooled(bytes, i * size, Math.min(size, bytes.length - i * size), response));
    }

    private static DataBuffer pooled(byte[] bytes, int from, int count, ServerHttpResponse response) {
        return response.bufferFactory().allocateBuffer(count).write(bytes, from, count);
    }

    static final class AdvisedException extends RuntimeException {
        AdvisedException(String name) {
            super(name);
        }
    }

    @ExceptionHandler
    Map<String, String> advise(AdvisedException failure) {
        return Map.of("name", failure.getMessage());
    }
}
