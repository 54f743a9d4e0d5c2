package io.openapivalidation.containers.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.Gate;
import io.openapivalidation.containers.app.Reading;
import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.client.Reply;
import io.openapivalidation.report.UncheckedReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A client that is slow with its body is waited for only as long as the application waits for it. */
class SlowClientTest {
    @ParameterizedTest
    @CsvSource({
        "/api/raw/onward, application/json, Content-Length, 1000",
        "/api/raw/onward, application/json, Transfer-Encoding, chunked",
        "/api/raw/form, application/x-www-form-urlencoded, Content-Length, 1000",
        "/api/raw/parts, multipart/form-data; boundary=cut, Content-Length, 1000",
        "/api/raw/blob, application/octet-stream, Transfer-Encoding, chunked"
    })
    void logOnlyDoesNotHoldBackAnEarlyReply(String path, String type, String header, String value) {
        Call call = Call.post(path)
                .header("X-Refuse-With", 403)
                .header("Content-Type", type)
                .header(header, value);

        Reply reply = Server.LOG_ONLY.converse(connection -> {
            connection.writeHead(call);
            connection.write((value.equals("chunked") ? "100\r\n{" : "{").getBytes(UTF_8));
            return connection.readHead();
        });

        reply.assertStatus(403);
        assertThat(Server.LOG_ONLY.witness().unchecked()).contains(UncheckedReason.BODY_UNAVAILABLE);
        assertThat(Server.LOG_ONLY.witness().violations()).noneMatch(location -> location.startsWith("/request"));
    }

    @Test
    void aLateBodyCanBeReadIntoAByteBuffer() {
        byte[] body = Bodies.BAD.getBytes(UTF_8);

        Reply reply = Server.LOG_ONLY.converse(connection -> {
            connection.writeHead(Call.post("/api/raw/echo")
                    .way(Reading.INTO_BYTE_BUFFER)
                    .header("Content-Type", Call.JSON)
                    .header("Content-Length", body.length));
            Gate.HANDLER_IS_READING.pass();
            for (byte next : body) {
                connection.write(new byte[] {next});
            }
            return connection.read();
        });

        reply.assertOk(Bodies.BAD);
        assertThat(Server.LOG_ONLY.witness().violations()).containsExactly("/request/body/name");
    }
}
