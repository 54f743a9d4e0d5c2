package io.openapivalidation.sample;

import static io.openapivalidation.test.OpenApiMatchers.conformsTo;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.delete;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import io.openapivalidation.test.OpenApiContract;
import io.openapivalidation.test.OpenApiExtension;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** Holds the controllers themselves to the document, with no filter before them. The report lands in target/. */
@SpringBootTest(properties = "spring.main.banner-mode=off")
class ContractTest {
    /** Seven of the eight operations have a controller. */
    @RegisterExtension
    static final OpenApiExtension OPENAPI =
            OpenApiExtension.of("classpath:openapi.yaml").minimumCoverage(0.85, 0.5);

    private final MockMvc shop;

    ContractTest(WebApplicationContext context, OpenApiContract contract) {
        shop = MockMvcBuilders.webAppContextSetup(context)
                .defaultRequest(get("/").header("X-Staff-Key", "let-me-in").contentType("application/json"))
                .alwaysExpect(conformsTo(contract))
                .build();
    }

    @Test
    void booksAreAddedListedAndRemoved() throws Exception {
        String book = shop.perform(post("/api/books")
                        .content("{\"title\":\"Odes\",\"author\":\"Keats\",\"genre\":\"poetry\",\"price\":7.5}"))
                .andReturn()
                .getResponse()
                .getHeader("Location");
        shop.perform(get("/api/books?genre=poetry")).andExpect(status().isOk());
        shop.perform(get(book)).andExpect(status().isOk());
        shop.perform(delete(book)).andExpect(status().isNoContent());
        shop.perform(get(book)).andExpect(status().isNotFound());
    }

    @Test
    void ordersArePlacedAndLookedUp() throws Exception {
        shop.perform(post("/api/orders").content(ShopTest.ORDER)).andExpect(status().isCreated());
        shop.perform(get("/api/orders/3f2504e0-4f89-41d3-9a0c-0305e82c3301")).andExpect(status().isNotFound());
    }

    @Test
    void theStockHasDrifted() {
        assertThatThrownBy(() -> shop.perform(get("/api/books/1/stock")))
                .hasMessageContaining("- copies is required, but is missing.");
    }
}
