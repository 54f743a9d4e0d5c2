package io.openapivalidation.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.http.Body;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Finds a workload by its name. */
final class WorkloadCatalog {
    /** The folder with {@code stripe.yaml}, {@code kubernetes.json} and {@code discord.json}, which are not ours to ship. */
    static final Path PUBLISHED = Path.of(System.getProperty("shared.dir", "../shared"), "public", "specs");

    private static final URL SHOP = resource("/openapi.json");
    private static final URL GENERATED = resource("/generated.yaml");
    private static final String JSON = "application/json";
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private WorkloadCatalog() {}

    static Workload find(String name) throws IOException {
        GeneratedBodies bodies = new GeneratedBodies();
        return switch (name) {
            case "post-wide" -> post("/profiles", JSON, bodies.profile());
            case "post-nested-choices" -> post("/pages", JSON, bodies.block(4).toString());
            case "post-maps" ->
                post("/translations", JSON, bodies.translations().toString());
            case "post-form" ->
                post(
                        "/sign-ups",
                        "application/x-www-form-urlencoded",
                        "email=maren.holm%40example.com&name=Maren+Holm&plan=team&seats=12&newsletter=true&referrer=spring-sale");
            case "response-irregular" -> reply(GENERATED, "/api/v1/members", bodies.irregularMembers(), true);
            case "drifted-nested-choices" -> reply(GENERATED, "/api/v1/pages", bodies.driftedBlock(4), false);
            case "drifted-last-row" -> reply(GENERATED, "/api/v1/members", bodies.members(1), false);
            case "drifted-every-row" -> reply(GENERATED, "/api/v1/members", bodies.members(100), false);
            case "stripe-list" -> reply(published("stripe.yaml"), "/v1/customers", customers(), true);
            case "kubernetes-pod" ->
                reply(
                        published("kubernetes.json"),
                        "/api/v1/namespaces/shop/pods/orders",
                        read("/bodies/kubernetes-pod.json"),
                        true);
            case "discord-message" ->
                reply(
                        published("discord.json"),
                        "/api/v10/channels/902216084410290217/messages/1350032219104215070",
                        read("/bodies/discord-message.json"),
                        true);
            default -> ofShop(name);
        };
    }

    private static Workload post(String path, String type, String body) {
        return new Workload(GENERATED, "POST", "/api/v1" + path, 0, Map.of("Content-Type", type), bytes(body), true);
    }

    private static Workload reply(URL document, String url, JsonNode body, boolean valid) {
        return new Workload(document, "GET", url, 200, Map.of("Content-Type", JSON), bytes(body.toString()), valid);
    }

    private static JsonNode customers() throws IOException {
        ObjectNode list = MAPPER.createObjectNode().put("object", "list");
        list.putArray("data").addAll(Collections.nCopies(20, read("/bodies/stripe-customer.json")));
        return list.put("has_more", true).put("url", "/v1/customers");
    }

    private static Workload ofShop(String name) throws IOException {
        for (JsonNode exchange : read("/workloads.json")) {
            if (exchange.get("name").asText().equals(name)) {
                return ofShop(exchange);
            }
        }
        throw new IllegalArgumentException("There is no workload named " + name);
    }

    private static Workload ofShop(JsonNode exchange) {
        JsonNode request = exchange.get("request");
        JsonNode message = exchange.has("response") ? exchange.get("response") : request;
        Map<String, String> headers = new LinkedHashMap<>();
        message.path("headers")
                .properties()
                .forEach(
                        header -> headers.put(header.getKey(), header.getValue().asText()));
        return new Workload(
                SHOP,
                request.get("method").asText(),
                request.get("url").asText(),
                message.path("status").asInt(),
                headers,
                bytes(message.path("body").asText()),
                exchange.get("expect").asText().equals("VALID"));
    }

    private static URL published(String file) throws IOException {
        if (!Files.exists(PUBLISHED.resolve(file))) {
            throw new IOException("There is no " + file + " in " + PUBLISHED + "; put it there, or set shared.dir");
        }
        return PUBLISHED.resolve(file).toRealPath().toUri().toURL();
    }

    private static JsonNode read(String resource) throws IOException {
        try (InputStream in = resource(resource).openStream()) {
            return MAPPER.readTree(in);
        }
    }

    private static URL resource(String name) {
        return requireNonNull(WorkloadCatalog.class.getResource(name));
    }

    private static Body.Bytes bytes(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return new Body.Bytes(bytes, bytes.length);
    }
}
