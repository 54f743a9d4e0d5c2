package io.openapivalidation.sample;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.test.context.ActiveProfiles;

@ActiveProfiles("annotated")
class AnnotatedShopTest extends ShopTest {

    @Test
    void onlyMarkedControllersAreChecked() throws Exception {
        assertThat(send("POST", "/api/orders", BAD_ORDER).statusCode()).isEqualTo(400);
        assertThat(get("/api/books/1/stock").statusCode()).isEqualTo(200);
    }
}
