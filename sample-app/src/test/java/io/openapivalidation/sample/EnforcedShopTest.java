package io.openapivalidation.sample;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;

class EnforcedShopTest extends ShopTest {

    @Test
    void anOrderIsPlacedAndFoundThroughTheDocumentsRoutes() throws Exception {
        HttpResponse<String> placed = send("POST", "/api/orders", ORDER);
        assertThat(placed.statusCode()).isEqualTo(201);
        String id = new ObjectMapper().readTree(placed.body()).get("id").asText();
        assertThat(get("/api/orders/" + id).body()).isEqualTo(placed.body());
    }

    @Test
    void aBookIsAddedAndFound() throws Exception {
        String book = "{\"title\":\"Emma\",\"author\":\"Jane Austen\",\"genre\":\"fiction\",\"price\":7.25}";
        HttpResponse<String> added = send("POST", "/api/books", book, "X-Staff-Key", "let-me-in");
        assertThat(get(added.headers().firstValue("Location").orElseThrow()).body())
                .contains("Emma");
    }

    @Test
    void aBadOrderIsRefusedWithAllItsFaults() throws Exception {
        HttpResponse<String> reply = send("POST", "/api/orders", BAD_ORDER);
        assertThat(reply.statusCode()).isEqualTo(400);
        assertThat(reply.body()).contains("/request/body/quantity", "/request/body/email");
    }

    @Test
    void theDriftedRouteGivesA500() throws Exception {
        assertThat(get("/api/books/1/stock").statusCode()).isEqualTo(500);
    }

    @Test
    void theBeforeHandlerCapsALimitAndNothingElse() throws Exception {
        assertThat(get("/api/books?limit=500").body()).contains("Frankenstein");
        assertThat(get("/api/books?limit=500&genre=cooking").statusCode()).isEqualTo(400);
    }

    @Test
    void theErrorHandlerAnswersInPlainText() throws Exception {
        assertThat(get("/api/books?limit=0", "Accept", "text/plain").body())
                .isEqualTo("Query parameter limit must be at least 1.\n");
    }

    @Test
    void anOperationWithNoControllerAnswersWithItsExamples() throws Exception {
        assertThat(get("/api/books/1/reviews").body()).contains("one sitting");
        assertThat(get("/api/books/1/reviews", "Prefer", "example=none").body()).isEqualTo("[]");
    }
}
