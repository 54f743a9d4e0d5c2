package io.openapivalidation.containers.spring;

import static io.openapivalidation.containers.client.Bodies.BAD;
import static io.openapivalidation.containers.client.Bodies.BAD_NAME;
import static io.openapivalidation.containers.client.Bodies.GOOD;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.*;

import io.openapivalidation.containers.app.SpringApp;
import io.openapivalidation.containers.client.Call;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializerBeans;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.mock.web.MockPart;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.WebApplicationContext;

/** Users' own tests get the verdicts of production, although mock requests are put together differently. */
class MockMvcTest {
    private final MockMvc mvc = withRegisteredFilters(SpringApp.mockContext());

    @Test
    void aJsonBodyAndAReplyAreChecked() throws Exception {
        assertThat(perform(post("/api/pets").contentType(Call.JSON).content(GOOD))
                        .getContentAsString(UTF_8))
                .isEqualTo(GOOD);
        assertRefused(post("/api/pets").contentType(Call.JSON).content(BAD), "/request/body/name");
        assertThat(perform(get("/api/pets/13")).getStatus()).isEqualTo(500);
    }

    @Test
    void paramStandsForTheQuery() throws Exception {
        assertPasses(get("/api/pets").param("limit", "1"));
        assertRefused(get("/api/pets").param("limit", "101"), "/request/query/limit");
    }

    @Test
    void paramStandsForAFormField() throws Exception {
        assertPasses(post("/api/forms").contentType(Call.FORM).param("name", "Rex"));
        assertPasses(post("/api/forms").contentType(Call.FORM).content("name=Rex"));
        assertRefused(post("/api/forms").contentType(Call.FORM).param("name", BAD_NAME), "/request/body/name");
    }

    @Test
    void partsAreChecked() throws Exception {
        var photo = new MockPart("photo", "pet.bin", new byte[3]);

        assertPasses(multipart("/api/photos").part(photo, new MockPart("name", "Rex".getBytes(UTF_8))));
        assertRefused(
                multipart("/api/photos").part(photo, new MockPart("name", BAD_NAME.getBytes(UTF_8))),
                "/request/body/name");
    }

    @Test
    void filesAndParamsStandForParts() throws Exception {
        var photo = new MockMultipartFile("photo", "pet.bin", Call.BINARY, new byte[3]);

        assertPasses(multipart("/api/photos").file(photo).param("name", "Rex"));
        assertPasses(multipart("/api/photos")
                .file("photo", new byte[3])
                .param("name", "Rex")
                .param("_csrf", "token"));
        assertRefused(multipart("/api/photos").file(photo).param("name", BAD_NAME), "/request/body/name");
        assertRefused(multipart("/api/photos").param("name", "Rex"), "/request/body/photo");
    }

    /** Spring Security's {@code csrf()} sets this parameter. */
    @Test
    void aCsrfTokenIsNoUndeclaredParameter() throws Exception {
        assertPasses(post("/api/pets").contentType(Call.JSON).content(GOOD).param("_csrf", "token"));
        assertPasses(post("/api/forms").param("name", "Rex").param("_csrf", "token"));
        assertPasses(post("/api/orders/query")
                .contentType(Call.FORM)
                .param("limit", "9")
                .param("_csrf", "token"));
        assertPasses(
                post("/api/forms").formField("name", "Rex").param("note", "x").param("_csrf", "token"));
    }

    @Test
    void paramCountsBesideAQueryAndAForm() throws Exception {
        assertRefused(post("/api/orders/params?tag=a").param("limit", "9999"), "/request/query/limit");
        assertRefused(
                post("/api/orders/params")
                        .contentType(Call.FORM)
                        .content("quantity=1")
                        .param("limit", "9999"),
                "/request/query/limit");
        assertPasses(post("/api/orders/params?tag={tag}", "a b+c")
                .param("limit", "9")
                .param("quantity", "1"));
    }

    @Test
    void sendErrorKeepsItsStatus() throws Exception {
        assertThat(perform(get("/api/pets/404")).getStatus()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({"Rex, 200, Rex", BAD_NAME + ", 500, status"})
    void anAsyncReplyIsCheckedAtItsDispatch(String name, int status, String text) throws Exception {
        MvcResult started = mvc.perform(get("/api/later/callable?name=" + name)).andReturn();
        MockHttpServletResponse response = perform(asyncDispatch(started));

        assertThat(response.getStatus()).isEqualTo(status);
        assertThat(response.getContentAsString()).contains(text);
    }

    private void assertPasses(RequestBuilder request) throws Exception {
        MockHttpServletResponse response = perform(request);
        assertThat(response.getStatus()).as(response.getContentAsString()).isEqualTo(200);
    }

    private void assertRefused(RequestBuilder request, String location) throws Exception {
        MockHttpServletResponse response = perform(request);
        assertThat(response.getStatus()).isEqualTo(400);
        assertThat(response.getContentAsString()).contains(location);
    }

    private MockHttpServletResponse perform(RequestBuilder request) throws Exception {
        return mvc.perform(request).andReturn().getResponse();
    }

    /** Does what {@code @AutoConfigureMockMvc} does, whose package differs between the two Boot lines. */
    private static MockMvc withRegisteredFilters(WebApplicationContext context) {
        var builder = MockMvcBuilders.webAppContextSetup(context);
        for (var initializer : new ServletContextInitializerBeans(context)) {
            if (initializer instanceof FilterRegistrationBean<?> registration && registration.isEnabled()) {
                builder.addFilter(
                        registration.getFilter(),
                        registration.getFilterName(),
                        Map.of(),
                        registration.determineDispatcherTypes());
            }
        }
        return builder.build();
    }
}
