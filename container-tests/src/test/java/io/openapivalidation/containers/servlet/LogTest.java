package io.openapivalidation.containers.servlet;

import static io.openapivalidation.containers.client.Bodies.GOOD;
import static io.openapivalidation.containers.client.Bodies.pet;
import static io.openapivalidation.containers.client.Bodies.petWith;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.Logs;
import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.app.Writing;
import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Connection;
import io.openapivalidation.containers.client.Reply;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class LogTest {
    private static final String SECRET = "s3cr3t-s3cr3t";
    private static final Call ECHO = Call.post("/api/raw/echo");

    /** Ten lines of a kind pass in a minute, and a flood may span two. */
    @BothModesLogged
    void aFloodOfBadRequestsIsCountedButHardlyLogged(Server server) {
        assertThat(flood(server, i -> ECHO.header("X-Count", "many").json(GOOD)))
                .hasSizeBetween(1, 20);
        assertThat(server.witness().violations()).hasSize(300);
    }

    @BothModesLogged
    void aFloodThatNeverRepeatsItselfIsBoundedToo(Server server) {
        List<String> log = flood(server, i -> switch (i % 3) {
            case 0 -> ECHO.json(petWith("property" + i, "1"));
            case 1 -> Call.post("/api/raw/echo?parameter" + i + "=1").json(GOOD);
            default -> Call.get("/api/raw/path" + i);
        });

        assertThat(log).hasSizeLessThanOrEqualTo(60);
        assertThat(server.witness().violations()).hasSize(300);
    }

    @BothModesLogged
    void aKeyThatLooksLikeDataIsNotLogged(Server server) {
        List<String> log = Logs.during(
                server, "WARN", () -> server.send(ECHO.json(petWith("owners", "{\"ann@example.org\":true}"))));

        assertThat(log)
                .singleElement()
                .asString()
                .contains("[/request/body/owners/*]")
                .doesNotContain("ann@");
    }

    @Test
    void aReplacedResponseSaysThatTheRequestWasCarriedOut() {
        Server server = Server.ENFORCING_LOGGED;
        List<String> log = Logs.during(
                server,
                "WARN",
                () -> server.send(Writing.STREAM.call(Bodies.BAD_NAME))
                        .assertRefused(500, "The request was carried out"));

        assertThat(log).singleElement().asString().contains("refused with 500 after the request was carried out");
    }

    @BothModesLogged
    void noValueOrCredentialIsLoggedOrSentBack(Server server) {
        List<Call> calls = List.of(
                ECHO.json(pet(SECRET)),
                ECHO.json("{\"name\": " + SECRET + "}"),
                ECHO.json(GOOD + SECRET),
                ECHO.json(petWith("scores", "[\"" + SECRET + "\"]")),
                ECHO.json(petWith("code", '"' + SECRET + '"')),
                ECHO.header("X-Count", SECRET)
                        .header("Cookie", "flavour=" + SECRET)
                        .json(GOOD),
                Call.post("/api/raw/echo;jsessionid=" + SECRET + "?dry=" + SECRET + "&token=" + SECRET)
                        .json(GOOD),
                Call.post("/api/raw/form").form("name=" + SECRET),
                Call.post("/api/raw/parts").photo(SECRET, 1),
                Call.get("/api/raw/secret?key=" + SECRET).header("Authorization", "Basic " + SECRET),
                Call.get("/api/raw/secret?limit=x&key=" + SECRET).header("Authorization", "Bearer " + SECRET),
                Call.get("/api/raw/unknown?key=" + SECRET),
                Writing.STREAM.call(SECRET));

        List<String> log = Logs.during(server, "TRACE", () -> {
            for (Call call : calls) {
                String reply = server.send(call).text();
                assertThat(server.witness().violations()).as("%s", call).isNotEmpty();
                if (!server.logsOnly()) {
                    assertThat(reply).doesNotContain("s3cr3t");
                }
            }
        });

        assertThat(log).isNotEmpty().noneMatch(entry -> entry.contains("s3cr3t"));
    }

    @BothModesLogged
    void namesFromARequestAreEscapedAndCutShort(Server server) {
        List<String> log = Logs.during(server, "TRACE", () -> {
            for (String tail : List.of("", "n".repeat(3000))) {
                server.send(Call.get("/api/raw/secret?key=k&forged%0D%0AERROR%1B%E2%80%A8" + tail + "=1")
                        .header("Authorization", "Bearer t"));
                server.send(ECHO.json(petWith("forged\\r\\nERROR\\u001b" + tail, "1")));
            }
        });

        assertThat(log).anyMatch(entry -> entry.contains("forged"));
        assertThat(log)
                .allSatisfy(entry ->
                        assertThat(entry).doesNotContain("\r", "\nERROR", "\u001b", "\u2028", "n".repeat(300)));
    }

    private static List<String> flood(Server server, IntFunction<Call> calls) {
        return Logs.during(
                server,
                "INFO",
                () -> server.converse(unused -> {
                    Reply last = null;
                    for (int i = 0; i < 300; i++) {
                        try (Connection connection = server.connect()) {
                            last = connection.send(calls.apply(i));
                        }
                    }
                    return last;
                }));
    }
}
