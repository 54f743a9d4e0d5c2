package io.openapivalidation.test;

import static io.openapivalidation.test.OpenApiMatchers.conformsTo;
import static io.openapivalidation.test.OpenApiMatchers.responseConformsTo;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.multipart;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import org.junit.jupiter.api.Test;
import org.springframework.http.ResponseEntity;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

class OpenApiMatchersTest {
    private static final String FORM = "application/x-www-form-urlencoded";

    private final OpenApiContract contract = OpenApiContract.of("classpath:pets.yaml");
    private final MockMvc mvc = MockMvcBuilders.standaloneSetup(new Pets())
            .defaultRequest(get("/").header("Authorization", "Bearer t"))
            .build();

    @RestController
    static class Pets {
        @GetMapping(path = "/pets", produces = "application/json")
        String list(@RequestParam(defaultValue = "1") int limit) {
            return limit == 0 ? "{}" : "[]";
        }

        @PostMapping("/pets")
        ResponseEntity<Void> add() {
            return ResponseEntity.noContent().build();
        }
    }

    private void assertDisagrees(RequestBuilder request, String message) {
        assertThatThrownBy(() -> mvc.perform(request).andExpect(conformsTo(contract)))
                .hasMessageContaining(message);
    }

    @Test
    void parametersCountAsTheQuery() throws Exception {
        mvc.perform(get("/shop/pets?limit=5").contextPath("/shop")).andExpect(conformsTo(contract));
        assertDisagrees(get("/pets").param("limit", "6"), "limit must be at most 5");
        assertDisagrees(get("/pets").queryParam("limit", "0"), "must be an array");
    }

    @Test
    void parametersAndFilesCountAsAForm() throws Exception {
        mvc.perform(post("/pets").contentType(FORM).param("age", "3")).andExpect(conformsTo(contract));
        mvc.perform(multipart("/pets").file("photo", new byte[5]).param("age", "3"))
                .andExpect(conformsTo(contract));
        assertDisagrees(post("/pets").contentType(FORM).content("age=old"), "age must be an integer");
        assertDisagrees(
                multipart("/pets").file("photo", new byte[6]).param("age", "3"), "photo must have at most 5 bytes");
    }

    @Test
    void anErrorPageThatOnlyAServerWouldRenderIsNotMissed() throws Exception {
        mvc.perform(get("/pets?limit=many")).andExpect(responseConformsTo(contract));
        assertDisagrees(get("/pets?limit=many"), "in 1 place");
    }
}
