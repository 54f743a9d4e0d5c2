package io.openapivalidation.containers.classpath;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestTemplate;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** An ordinary application, which prints what Spring made of its class path and ends. It names no class of ours. */
@EnableAutoConfiguration
@RestController
final class ProbeApp {

    @GetMapping("/account")
    Map<String, String> account() {
        return Map.of("name", "Ann");
    }

    @SuppressWarnings("removal") // RestTemplate shows the default converters of clients on every line of Boot.
    public static void main(String[] arguments) throws IOException {
        try (ConfigurableApplicationContext context = SpringApplication.run(ProbeApp.class, arguments)) {
            for (String name : context.getBeanDefinitionNames()) {
                System.out.println("bean " + name);
            }
            context.getBean(RequestMappingHandlerAdapter.class)
                    .getMessageConverters()
                    .forEach(each ->
                            System.out.println("converter " + each.getClass().getName()));
            new RestTemplate()
                    .getMessageConverters()
                    .forEach(each -> System.out.println(
                            "converter of clients " + each.getClass().getName()));
            String server = "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
            for (String type : List.of("application/json", "application/yaml", "application/xml")) {
                System.out.println("answer " + type + " " + status(server + "/account", type));
            }
            try (InputStream health =
                    URI.create(server + "/actuator/health").toURL().openStream()) {
                System.out.println("answer of Actuator " + new String(health.readAllBytes(), UTF_8));
            }
            System.out.println("undeclared " + status(server + "/account?colour=red", "application/json"));
        }
    }

    private static int status(String url, String accept) throws IOException {
        var connection = (HttpURLConnection) URI.create(url).toURL().openConnection();
        try {
            connection.setRequestProperty("Accept", accept);
            return connection.getResponseCode();
        } finally {
            connection.disconnect();
        }
    }
}
