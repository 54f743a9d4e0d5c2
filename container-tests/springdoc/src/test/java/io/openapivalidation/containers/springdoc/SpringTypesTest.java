package io.openapivalidation.containers.springdoc;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.web.config.EnableSpringDataWebSupport;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.view.RedirectView;

/** What springdoc always gets wrong about Spring's own types refuses nothing, even when its document is enforced. */
class SpringTypesTest {
    private static CodeFirstApp app;

    record Pet(String name) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Cat.class, name = "cat"),
        @JsonSubTypes.Type(value = Dog.class, name = "dog")
    })
    static class Animal {}

    static class Cat extends Animal {
        public int lives;
    }

    static class Dog extends Animal {
        public int tricks;
    }

    @RestController
    @EnableSpringDataWebSupport
    static class Types {
        @GetMapping("/problem")
        ProblemDetail problem() {
            ProblemDetail problem = ProblemDetail.forStatus(200);
            problem.setType(URI.create("/problems/none"));
            return problem;
        }

        @GetMapping("/page")
        Page<Pet> page() {
            return new PageImpl<>(List.of(new Pet("Rex")));
        }

        @GetMapping("/anything")
        ResponseEntity<?> anything(@RequestParam boolean empty) {
            return empty ? ResponseEntity.ok().build() : ResponseEntity.ok(List.of(1));
        }

        @GetMapping("/converted")
        String converted(@RequestParam HttpStatus status, @RequestParam MediaType type) {
            return status + " " + type;
        }

        @GetMapping("/map")
        String map(@RequestParam MultiValueMap<String, String> all) {
            return all.toString();
        }

        @GetMapping("/redirect")
        RedirectView redirect() {
            return new RedirectView("/page");
        }

        @GetMapping("/files/{*file}")
        String file(@PathVariable String file) {
            return "file " + file;
        }

        @GetMapping(path = "/find", params = "id")
        String byId(@RequestParam int id) {
            return "number " + id;
        }

        @GetMapping(path = "/find", params = "name")
        String byName(@RequestParam String name) {
            return name;
        }

        @PostMapping("/animals")
        Animal animal(@RequestBody Animal animal) {
            return animal;
        }

        @PostMapping("/objects")
        String object(@RequestBody Object any) {
            return "not JSON: " + any;
        }

        @PostMapping("/one")
        String one(@RequestParam MultipartFile photo, @RequestParam int age) {
            return photo.getName() + age;
        }

        @PostMapping("/many")
        String many(@RequestParam List<MultipartFile> photo, @RequestParam int age) {
            return photo.get(0).getName() + age;
        }
    }

    @BeforeAll
    static void start() {
        app = new CodeFirstApp(
                List.of(Types.class), "openapi.validation.mode=enforce", "openapi.validation.unknown-path=reject");
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/problem",
                "/page",
                "/anything?empty=true",
                "/anything?empty=false",
                "/converted?status=OK&type=text/plain",
                "/map?empty=x&all=y",
                "/redirect",
                "/files/a/b",
                "/files",
                "/find?id=1",
                "/find?name=Rex"
            })
    void itPasses(String path) throws Exception {
        HttpResponse<String> response = app.get(path);

        assertThat(response.statusCode()).as(response.body()).isIn(200, 302);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/animals | {\"type\":\"cat\",\"lives\":9} | 200",
                "/animals | {\"type\":\"Cat\",\"lives\":true} | 400",
                "/objects | [1] | 200"
            })
    void aBodyIsCheckedAsJacksonReadsIt(String path, String json, int status) throws Exception {
        HttpResponse<String> response = app.post(path, "application/json", json);

        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/one", "/many"})
    void anUploadIsCheckedAsMultipart(String path) throws Exception {
        String parts =
                "--cut\r\nContent-Disposition: form-data; name=\"photo\"; filename=\"a.bin\"\r\n\r\nx\r\n--cut\r\nContent-Disposition: form-data; name=\"age\"\r\n\r\n%s\r\n--cut--\r\n";

        assertThat(app.post(path, "multipart/form-data; boundary=cut", parts.formatted("3"))
                        .body())
                .isEqualTo("photo3");
        assertThat(app.post(path, "multipart/form-data; boundary=cut", parts.formatted("old"))
                        .body())
                .contains("/request/body/age");
    }
}
