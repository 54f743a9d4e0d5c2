package io.openapivalidation.containers.servlet;

import static io.openapivalidation.containers.app.Server.ENFORCING;
import static io.openapivalidation.containers.app.Server.MAX_BUFFERED;
import static io.openapivalidation.containers.app.Server.OFF;
import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormTest {
    private static final Call FORM = Call.post("/api/raw/form?tag=query");
    private static final Call READ_EARLY = FORM.header("X-Read-Parameters-First", "yes");
    private static final Call PARTS = Call.post("/api/raw/parts");

    @BothModes
    void allParameterMethodsHaveTheFieldsWithQueryValuesFirst(Server server) {
        for (Call call : List.of(FORM, FORM.chunked(), READ_EARLY)) {
            server.send(call.form("name=a+b%26&tag=body")).assertOk("[name, tag] [name, tag] a b& [query, body]");
            server.assertFoundNothing();
        }
    }

    @BothModes
    void aBadFieldIsFoundWhoeverReadsTheFormFirst(Server server) {
        for (Call call : List.of(FORM, READ_EARLY, Call.of("PUT", "/api/raw/form"))) {
            server.send(call.form("name=" + Bodies.BAD_NAME));
            assertThat(server.witness().violations()).as("%s", call).containsExactly("/request/body/name");
        }
    }

    @Test
    void aQueryValueIsNotTakenForAField() {
        ENFORCING.assertRefuses(READ_EARLY.form(""), 400, "/request/body");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "; charset=UTF-8", "; charset=ISO-8859-1"})
    void fieldsAreDecodedAsTheContainerWould(String charset) {
        Call call = FORM.body(Call.FORM + charset, "name=Zo%C3%AB");

        ENFORCING.send(call).assertOk(OFF.send(call).text());
    }

    @BothModes
    void partsStayWithTheContainerAndFilesAreNotHeldToTheBodyLimit(Server server) {
        server.send(PARTS.photo("Rex", 2 * MAX_BUFFERED)).assertOk("2 parts, Rex, " + 2 * MAX_BUFFERED + " bytes");
        server.assertFoundNothing();
    }

    @BothModes
    void aBadPartIsFound(Server server) {
        server.send(PARTS.photo(Bodies.BAD_NAME, 10)).assertStatus(server == ENFORCING ? 400 : 200);
        assertThat(server.witness().violations()).containsExactly("/request/body/name");
    }
}
