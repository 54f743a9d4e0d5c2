package io.openapivalidation.test;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.urlMatching;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.stubbing.StubMapping;
import io.openapivalidation.OpenApiValidator;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.Test;

class OpenApiWireMockListenerTest {
    private final OpenApiWireMockListener listener = OpenApiWireMockListener.of(OpenApiContract.of(
            OpenApiValidator.builder().document("classpath:pets.yaml").build()));

    private static void call(WireMockServer server, String path) throws Exception {
        HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.port() + path))
                                .build(),
                        HttpResponse.BodyHandlers.discarding());
    }

    @Test
    void callsAndTheirAnswersAreChecked() throws Exception {
        WireMockServer server = new WireMockServer(
                WireMockConfiguration.options().bindAddress("127.0.0.1").dynamicPort());
        server.addMockServiceRequestListener(listener);
        server.start();
        try {
            server.stubFor(get("/pets?limit=1").willReturn(okJson("[\"Rex\"]")));
            server.stubFor(get("/pets").willReturn(okJson("[7]")));

            call(server, "/pets?limit=1");
            call(server, "/pets?limit=2");
            listener.assertConforms();

            call(server, "/pets");
            call(server, "/pets?limit=6");
            assertThatThrownBy(listener::assertConforms)
                    .hasMessageContainingAll("body[0] must be a string", "/request/query/limit");
            listener.assertConforms();
        } finally {
            server.stop();
        }
    }

    @Test
    void stubsAreCheckedWithoutACall() {
        StubMapping good = get("/pets").willReturn(okJson("[]")).build();
        StubMapping pattern = get(urlMatching("/p.*")).willReturn(okJson("7")).build();
        StubMapping template =
                get("/pets").willReturn(okJson("{{request.body}}")).build();

        assertThat(listener.assertStubsConform(List.of(good, pattern, template)))
                .containsExactly(pattern, template);
        assertThatThrownBy(() -> listener.assertStubsConform(List.of(
                        get("/pets").willReturn(okJson("[7]")).build(),
                        get("/cats").build())))
                .hasMessageContainingAll("body[0] must be a string", "The stub for GET /cats");
    }
}
