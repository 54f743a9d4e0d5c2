package io.openapivalidation.spring;

import java.util.Map;
import java.util.concurrent.Callable;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves the test document. Pet 13 has drifted. */
@RestController
@RequestMapping("/v1/pets")
@CrossOrigin("https://shop.example")
class Pets {
    @GetMapping
    Map<String, Object> list(@RequestParam(defaultValue = "none") String limit) {
        return Map.of("name", limit);
    }

    @PostMapping
    Callable<Map<String, Object>> add(@RequestBody Map<String, Object> pet) {
        return () -> pet;
    }

    @GetMapping("/{id:\\d+}")
    Map<String, Object> get(@PathVariable int id) {
        return Map.of("name", id == 13 ? 13 : "Rex");
    }

    @DeleteMapping("/{id}")
    void remove() {}
}
