package io.openapivalidation.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.openapivalidation.OpenApiValidator;
import jakarta.servlet.Filter;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Wrapper;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.FilterDef;
import org.apache.tomcat.util.descriptor.web.FilterMap;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** One Tomcat on loopback for a test class, in which each test sets the filter and the application. */
final class Server implements BeforeAllCallback, AfterAllCallback {
    static final OpenApiValidator NOTES = validator().build();
    static final String JSON = "application/json";
    static final String FORM = "application/x-www-form-urlencoded";

    interface Application {
        void serve(HttpServletRequest request, HttpServletResponse response) throws IOException, ServletException;
    }

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Tomcat tomcat = new Tomcat();
    private volatile BlockingQueue<ExchangeOutcome> outcomes;
    private volatile Filter filter;
    private volatile Application application;

    static OpenApiValidator.Builder validator() {
        return OpenApiValidator.builder().document("classpath:openapi.yaml");
    }

    static FilterOptions.Builder options() {
        return FilterOptions.builder(NOTES);
    }

    static Application answering(String json) {
        return (request, response) -> {
            request.getInputStream().readAllBytes();
            response.setContentType(JSON);
            response.getOutputStream().write(json.getBytes(UTF_8));
        };
    }

    static Application echoing(Function<HttpServletRequest, Object> what) {
        return (request, response) -> {
            response.setContentType("text/plain");
            response.getWriter().print(what.apply(request));
        };
    }

    static String bodyOf(HttpServletRequest request) {
        try {
            return new String(request.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void use(FilterOptions.Builder options, Application application) {
        outcomes = new LinkedBlockingQueue<>();
        use(new OpenApiValidationFilter(options.exchangeListener(outcomes::add).build()), application);
    }

    void use(Filter filter, Application application) {
        this.filter = filter;
        this.application = application;
    }

    /** Waits for the end of the next exchange, which may come after the client has its reply. */
    ExchangeOutcome outcome() throws InterruptedException {
        return requireNonNull(outcomes.poll(20, TimeUnit.SECONDS), "no exchange has ended");
    }

    ServletContext servletContext() {
        return ((Context) tomcat.getHost().findChild("")).getServletContext();
    }

    HttpResponse<String> get(String path, String... headers) throws Exception {
        return send(headers.length == 0 ? request(path) : request(path).headers(headers));
    }

    HttpResponse<String> post(String path, String type, String body) throws Exception {
        return send(request(path).header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + path));
    }

    HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return client.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    @Override
    public void beforeAll(ExtensionContext test) throws LifecycleException {
        java.util.logging.LogManager.getLogManager().reset();
        tomcat.setBaseDir("target/tomcat");
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        Context context = tomcat.addContext("", null);
        Wrapper servlet = Tomcat.addServlet(context, "application", new HttpServlet() {
            @Override
            protected void service(HttpServletRequest request, HttpServletResponse response)
                    throws IOException, ServletException {
                application.serve(request, response);
            }
        });
        servlet.setAsyncSupported(true);
        servlet.setMultipartConfigElement(new MultipartConfigElement(""));
        servlet.addMapping("/*");
        FilterDef definition = new FilterDef();
        definition.setFilterName("openapi");
        definition.setAsyncSupported("true");
        definition.setFilter((request, response, chain) -> filter.doFilter(request, response, chain));
        context.addFilterDef(definition);
        FilterMap mapping = new FilterMap();
        mapping.setFilterName("openapi");
        mapping.addURLPattern("/*");
        mapping.setDispatcher("REQUEST");
        mapping.setDispatcher("ASYNC");
        context.addFilterMap(mapping);
        tomcat.start();
    }

    @Override
    public void afterAll(ExtensionContext test) throws LifecycleException {
        tomcat.stop();
        tomcat.destroy();
    }
}
