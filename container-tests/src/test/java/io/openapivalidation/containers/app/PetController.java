package io.openapivalidation.containers.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.spring.ValidateOpenApi;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.server.ResponseStatusException;

/** Takes everything as text and refuses nothing itself, so that what the filter lets through shows. */
@ValidateOpenApi
@CrossOrigin("https://shop.example")
@RestController
@RequestMapping("/api")
final class PetController {
    private static final Map<String, Object> REX = Map.of("name", "Rex");

    private final Witness witness;

    PetController(Witness witness) {
        this.witness = witness;
    }

    @GetMapping("/pets")
    Map<String, Object> list(@RequestParam(required = false) List<String> limit) {
        witness.handled("limit=" + limit);
        return REX;
    }

    @PostMapping("/pets")
    Map<String, Object> add(@RequestBody Map<String, Object> pet) {
        witness.handled("name=[" + pet.get("name") + "]");
        return pet;
    }

    @GetMapping("/pets/{id}")
    Map<String, Object> get(@PathVariable String id) {
        witness.handled("id=[" + id + "]");
        return switch (id) {
            case "13" -> Map.of("name", Bodies.BAD_NAME);
            case "404" -> throw new ResponseStatusException(HttpStatus.NOT_FOUND);
            case "409" -> throw new UnsupportedOperationException();
            case "500" -> throw new IllegalStateException("The application failed.");
            default -> REX;
        };
    }

    @PostMapping("/pets/{id}")
    Map<String, Object> touch(@PathVariable String id) {
        witness.handled("id=[" + id + "]");
        return REX;
    }

    @PutMapping("/pets/{id:\\d+}")
    Map<String, Object> rename(@RequestParam MultiValueMap<String, String> form) {
        return submit(form);
    }

    @PostMapping("/forms")
    Map<String, Object> submit(@RequestParam MultiValueMap<String, String> form) {
        witness.handled("name=" + form.get("name"));
        witness.handled("tag=" + form.getOrDefault("tag", List.of()));
        return Map.of("name", String.valueOf(form.getFirst("name")));
    }

    @PostMapping("/forms/body")
    Map<String, Object> submitBody(@RequestBody MultiValueMap<String, String> form) {
        return submit(form);
    }

    @PostMapping("/photos")
    Map<String, Object> addPhoto(@RequestParam List<String> name, @RequestParam MultipartFile photo)
            throws IOException {
        witness.handled("name=" + name);
        return Map.of("name", name.get(0) + photo.getBytes().length);
    }

    @GetMapping("/file")
    ResponseEntity<Resource> file() {
        return ResponseEntity.ok()
                .eTag("\"1\"")
                .contentType(MediaType.APPLICATION_JSON)
                .body(new ByteArrayResource(Bodies.GOOD.getBytes(UTF_8)));
    }

    @ExceptionHandler
    ResponseEntity<Map<String, Object>> conflict(UnsupportedOperationException ignored) {
        return ResponseEntity.status(409).body(Map.of("name", Bodies.BAD_NAME));
    }
}
