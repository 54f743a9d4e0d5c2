package io.openapivalidation.containers.reactive;

import static io.openapivalidation.containers.client.Bodies.BAD;
import static io.openapivalidation.containers.client.Bodies.BAD_NAME;
import static io.openapivalidation.containers.reactive.app.NettyServer.ENFORCING;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.reactive.app.KennelController;
import io.openapivalidation.containers.reactive.app.NettyServer;
import io.openapivalidation.containers.reactive.app.Watchdogs;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No spelling of a request reaches an enforced handler unchecked. */
@ExtendWith(Watchdogs.class)
class ReactiveSpellingTest {
    private static final String FORBIDDEN = ".*(" + BAD_NAME + "|=999|tags=[3-9]|secret).*";

    private static final List<UnaryOperator<String>> PATHS = List.of(
            path -> path,
            path -> path,
            path -> path + "/",
            path -> "/" + path,
            path -> path + ";a=b",
            path -> path.replaceFirst("^(/\\w+)", "$1;v=1"),
            path -> "/%" + Integer.toHexString(path.charAt(1)) + path.substring(2),
            path -> "/." + path,
            path -> "/public/.." + path,
            path -> "/public/%2e%2e" + path,
            path -> path.toUpperCase(Locale.ROOT));

    private static final List<Call> INVALID = List.of(
            Call.post("/pets").json(BAD),
            Call.post("/pets").body("APPLICATION/JSON; charset=utf-8", BAD),
            Call.post("/pets")
                    .body("application/json;charset=UTF-16", BAD.getBytes(java.nio.charset.StandardCharsets.UTF_16)),
            Call.post("/pets").json("{\"name\":\"Rex\",\"name\":\"" + BAD_NAME + "\"}"),
            Call.post("/routed").json(BAD),
            Call.post("/routed").body("application/vnd.pet+json", BAD),
            Call.get("/secret"),
            Call.of("HEAD", "/secret"),
            Call.get("/pets/999"),
            Call.get("/pets?limit=999"),
            Call.get("/pets?%6cimit=999"),
            Call.get("/pets?limit=999&limit=1"),
            Call.get("/pets?limit%5B%5D=999"),
            Call.get("/pets?tag=a,b,c"),
            Call.post("/forms").form("name=Rex&quantity=999"),
            Call.post("/forms").form("name=Rex&Quantity=999"),
            Call.post("/forms").form("name=Rex&!quantity=999"),
            Call.post("/forms").form("name=Rex&quantity[]=999"),
            Call.post("/forms").form("name=Rex&limit=999"),
            Call.post("/forms?limit=1").form("name=Rex&limit=999"),
            Call.post("/forms?quantity=999").form("name=Rex"),
            Call.post("/forms").form("name=Rex").header("Limit", 999),
            Call.post("/forms").form("name=Rex").header("Quantity", 999),
            upload("name=\"quantity\""),
            upload("name=\"!quantity\""),
            upload("name=\"limit\""),
            upload("name=\"other\"; name=\"quantity\""));

    private static Call upload(String disposition) {
        return Call.post("/forms")
                .body(
                        Call.MULTIPART,
                        "--cut\r\nContent-Disposition: form-data; name=\"name\"\r\n\r\nRex\r\n"
                                + "--cut\r\nContent-Disposition: form-data; " + disposition
                                + "\r\n\r\n999\r\n--cut--\r\n");
    }

    static List<Call> invalid() {
        return INVALID;
    }

    @ParameterizedTest
    @MethodSource("invalid")
    void whatSpringWouldBindIsChecked(Call call) throws IOException {
        assertThat(reachesHandler(ENFORCING, call)).isFalse();
    }

    @Test
    void noMixOfSpellingsReachesAHandler() throws IOException {
        Random random = new Random(13);
        int effective = 0;
        for (int i = 0; i < 300; i++) {
            Call call = respelled(INVALID.get(random.nextInt(INVALID.size())), random);
            assertThat(reachesHandler(ENFORCING, call)).as("%s", call).isFalse();
            effective += reachesHandler(NettyServer.UNCHECKED, call) ? 1 : 0;
        }
        assertThat(effective)
                .as("spellings that reach a handler without the filter")
                .isGreaterThan(75);
    }

    private static Call respelled(Call call, Random random) {
        String[] target = call.target().split("(?=\\?)", 2);
        String query = target.length > 1 ? target[1] : "";
        String path = PATHS.get(random.nextInt(PATHS.size())).apply(target[0]);
        boolean chunked = call.bytes().length > 0 && random.nextBoolean();
        return switch (random.nextInt(8)) {
            case 0 ->
                new Call(call.method(), "/lenient" + query, call.headers(), call.content(), chunked)
                        .header("X-Path", target[0]);
            case 1 ->
                new Call(call.method(), "/actuator/x" + query, call.headers(), call.content(), chunked)
                        .header("X-Path", target[0]);
            case 2 ->
                new Call("PUT", path + query, call.headers(), call.content(), chunked)
                        .header("X-Method", call.method());
            case 3 ->
                new Call(call.method(), path + query, call.headers(), call.content(), chunked).header("X-Csrf", "yes");
            default -> new Call(call.method(), path + query, call.headers(), call.content(), chunked);
        };
    }

    private static boolean reachesHandler(NettyServer server, Call call) throws IOException {
        KennelController.SEEN.clear();
        server.send(call);
        return KennelController.SEEN.stream().anyMatch(seen -> seen.matches(FORBIDDEN));
    }

    @Test
    void aLaterFilterCannotSendARequestToAnEnforcedHandler() throws IOException {
        ENFORCING
                .send(Call.post("/lenient").json(BAD).header("X-Path", "/pets"))
                .assertRefused(404, "as the document has them");
        ENFORCING
                .send(Call.post("/lenient").json(BAD).header("X-Path", "/routed"))
                .assertRefused(404, "as the document has them");
        ENFORCING
                .send(Call.post("/pets").json(Bodies.GOOD).header("X-Method", "GET"))
                .assertRefused(404);
    }

    @Test
    void whatSpringWouldNotBindIsNotRefused() throws IOException {
        ENFORCING.send(Call.get("/pets").header("Limit", 999)).assertStatus(200);
        ENFORCING
                .send(Call.post("/forms").form("name=Rex&quantity=1&!quantity=999"))
                .assertOk("name=Rex quantity=1 limit=null");
        ENFORCING
                .send(Call.post("/forms?_csrf=token").form("name=Rex").header("X-Csrf", "yes"))
                .assertStatus(200);
    }
}
