package io.openapivalidation.spring;

import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The controller of {@code evidence.yaml}. It answers with whatever it is asked to. */
@RestController
final class Counts {

    @GetMapping(path = "/v1/counts", produces = "application/json")
    ResponseEntity<String> count(@RequestParam(defaultValue = "1") String of) {
        return ResponseEntity.status(of.equals("failure") ? 500 : 200).body(of);
    }

    @PostMapping("/v1/hooks/{token}")
    ResponseEntity<Void> hear() {
        return ResponseEntity.noContent().build();
    }
}
