package io.openapivalidation.containers.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/** Replies that are written after the handler has returned. It bears no annotation of ours. */
@RestController
@RequestMapping("/api")
final class LaterController {

    @GetMapping("/later/callable")
    Callable<Map<String, String>> callable(@RequestParam String name) {
        return () -> Map.of("name", name);
    }

    @GetMapping("/later/deferred")
    DeferredResult<Map<String, String>> deferred(@RequestParam String name) {
        var result = new DeferredResult<Map<String, String>>();
        new Thread(() -> result.setResult(Map.of("name", name))).start();
        return result;
    }

    /** Jetty 12.0 can lose a timeout that passes before the handler has returned, and then never answers. */
    @GetMapping("/later/timeout")
    DeferredResult<Map<String, String>> timeout(@RequestParam String name) {
        return new DeferredResult<>(500L, Map.of("name", name));
    }

    @GetMapping("/later/stream")
    ResponseEntity<StreamingResponseBody> stream(HttpServletResponse response) {
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(out -> {
            out.write("first".getBytes(UTF_8));
            response.flushBuffer(); // Spring 7 ignores a flush of the stream.
            Gate.CLIENT_HAS_READ.pass();
            out.write("second".getBytes(UTF_8));
        });
    }

    @GetMapping("/later/events")
    SseEmitter events() throws IOException {
        return emit(new SseEmitter());
    }

    @GetMapping("/later/emitter")
    ResponseEntity<ResponseBodyEmitter> emitter() throws IOException {
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(emit(new ResponseBodyEmitter()));
    }

    @GetMapping("/forward")
    ModelAndView forward() {
        return new ModelAndView("forward:/api/pets/1");
    }

    private static <T extends ResponseBodyEmitter> T emit(T emitter) throws IOException {
        emitter.send("first");
        new Thread(() -> {
                    try {
                        Gate.CLIENT_HAS_READ.pass();
                        emitter.send("second");
                        emitter.complete();
                    } catch (IOException | IllegalStateException e) {
                        emitter.completeWithError(e);
                    }
                })
                .start();
        return emitter;
    }
}
