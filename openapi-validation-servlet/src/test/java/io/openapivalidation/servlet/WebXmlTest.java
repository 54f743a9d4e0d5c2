package io.openapivalidation.servlet;

import static io.openapivalidation.servlet.Server.answering;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.openapivalidation.http.Request;
import io.openapivalidation.spi.SecurityHandler;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebXmlTest {
    @RegisterExtension
    static final Server server = new Server();

    /** Named in an init parameter. */
    public static final class OnlySesame implements SecurityHandler {
        @Override
        public Decision check(String credential, List<String> scopes, Request request) {
            return credential.equals("sesame") ? Decision.ALLOW : Decision.FORBIDDEN;
        }
    }

    private static Filter filter(Map<String, String> parameters) throws ServletException {
        Filter filter = new OpenApiValidationFilter();
        filter.init(new FilterConfig() {
            @Override
            public String getFilterName() {
                return "openapi";
            }

            @Override
            public ServletContext getServletContext() {
                return server.servletContext();
            }

            @Override
            public String getInitParameter(String name) {
                return parameters.get(name);
            }

            @Override
            public Enumeration<String> getInitParameterNames() {
                return Collections.enumeration(parameters.keySet());
            }
        });
        return filter;
    }

    @Test
    void withNoParametersTheDocumentOnTheClassPathIsEnforced() throws Exception {
        server.use(filter(Map.of()), answering("{}"));
        assertThat(server.get("/v1/notes?limit=51").statusCode()).isEqualTo(400);
        assertThat(server.get("/v1/notes").statusCode()).isEqualTo(500);
    }

    @Test
    void parametersSetModesLimitsAndHandlers() throws Exception {
        server.use(
                filter(Map.of(
                        "mode", " log-only ",
                        "operations.addNote.mode", "enforce",
                        "request.max-body-size", "1KB",
                        "security.handlers.key", OnlySesame.class.getName())),
                answering("{}"));
        assertThat(server.get("/v1/notes?limit=51").statusCode()).isEqualTo(200);
        assertThat(server.post("/v1/notes", Server.JSON, " ".repeat(1025)).body())
                .contains("at most 1024 bytes");
        assertThat(server.get("/v1/vault", "X-Key", "barley").statusCode()).isEqualTo(403);
        assertThat(server.get("/v1/vault", "X-Key", "sesame").statusCode()).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mode | strict | mode is wrong. It must be enforce, log-only or off.
            mdoe | off | did you mean mode?
            sample-rate | half | It must be a plain number.
            fail-fast | yes | It must be true or false.
            request.max-body-size | 3GB | It must be less than 2GB.
            limits.max-buffered-size | lots | It must be a size such as 512KB or 10MB.
            operations.addNotes.mode | off | did you mean addNote?
            error-handler | java.lang.String | It must name a public ErrorHandler
            spec | classpath:absent.yaml | absent.yaml: The file cannot be read
            """)
    void aWrongParameterStopsStartUpAndIsNamed(String name, String value, String words) {
        assertThatThrownBy(() -> filter(Map.of(name, value)))
                .isInstanceOf(ServletException.class)
                .hasMessageContaining(words);
    }
}
