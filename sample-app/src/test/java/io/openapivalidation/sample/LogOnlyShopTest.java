package io.openapivalidation.sample;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.test.context.ActiveProfiles;

@ActiveProfiles("log-only")
class LogOnlyShopTest extends ShopTest {

    @Test
    void nothingIsRefusedOrAltered() throws Exception {
        assertThat(send("POST", "/api/orders", BAD_ORDER).statusCode()).isEqualTo(201);
        assertThat(get("/api/books/2/stock").body()).isEqualTo("{\"bookId\":2,\"available\":25}");
        assertThat(get("/api/books/1/reviews").statusCode()).isEqualTo(404);
    }
}
