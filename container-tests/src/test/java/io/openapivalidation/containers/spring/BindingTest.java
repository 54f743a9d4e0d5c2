package io.openapivalidation.containers.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.openapivalidation.containers.app.Server;
import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import io.openapivalidation.containers.servlet.Differences;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spring binds more spellings than a document describes. Each is checked where it is bound, and only there. */
class BindingTest {
    private static Call order(String way, String query, String form, String header) {
        Call call = Call.post("/api/orders/" + way + (query == null ? "" : "?" + query))
                .form(form == null ? "other=1" : form);
        return header == null ? call : call.header(header.split(": ", 2)[0], header.split(": ", 2)[1]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bean   |             |                | limit: 9999     | /request/query/limit
            bean   |             |                | Quan-tity: 9999 | /request/body/quantity
            record |             |                | LIMIT: 9999     | /request/query/limit
            bean   |             | Quantity=999   |                 | /request/body/quantity
            bean   |             | !quantity=999  |                 | /request/body/quantity
            record |             | !quantity=999  |                 | /request/body/quantity
            bean   |             | limit[]=999    |                 | /request/query/limit
            params |             | limit[]=999    |                 | /request/query/limit
            bean   |             | Box.Width=999  |                 | /request/body/box/width
            record |             | box.width=999  |                 | /request/body/box/width
            bean   |             | Sizes=1,999    |                 | /request/body/sizes/1
            bean   | tag=a,b     | tag[2]=c       |                 | /request/query/tag
            bean   |             | _tag=on        |                 | /request/query/tag
            bean   | tag=a,b,c,d |                |                 | /request/query/tag
            record | tag=a%2Cb,c |                |                 | /request/query/tag
            record | tag=        |                |                 | /request/query/tag
            """)
    void aValueIsCheckedAsWhatItIsBoundTo(String way, String query, String form, String header, String location) {
        Call call = order(way, query, form, header);
        Server.OFF.send(call).assertStatus(200);
        assertThat(Server.OFF.witness().handled()).as("what Spring binds").isNotEmpty();

        Server.ENFORCING.assertRefuses(call, 400, '"' + location + '"', "(the application ");
        Differences.assertNone(call);
        assertThat(Server.LOG_ONLY.witness().violations()).contains(location);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            params  |             |                            | limit: 9999
            guarded |             |                            | limit: 9999
            bean    | limit=5     |                            | limit: 9999
            bean    |             |                            | limit: 99
            record  |             | Quantity=999               |
            params  |             | !quantity=999              |
            record  |             | limit[]=999                |
            bean    |             | quantity=5&!quantity=999   |
            bean    |             | QUANTITY=999               |
            bean    |             | Quantity=5&_sizes=on       |
            bean    | tag=a,b     | box.width=5                |
            params  | tag=a,b,c,d |                            |
            guarded | tag=a,b,c,d |                            |
            """)
    void whatIsNotBoundOrIsValidPasses(String way, String query, String form, String header) {
        Call call = order(way, query, form, header);
        Server.OFF.send(call).assertStatus(200);

        Server.ENFORCING.send(call).assertStatus(200);
        assertThat(Server.ENFORCING.witness().handled())
                .isEqualTo(Server.OFF.witness().handled());
        Server.ENFORCING.assertFoundNothing();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name="Quantity"                | 999          | /request/body/quantity
            name="Label"; filename="a.bin" | 123456789012 | /request/body/label
            """)
    void aPartIsCheckedAsWhatItIsBoundTo(String disposition, String content, String location) {
        Server.ENFORCING.assertRefuses(
                Call.post("/api/orders/bean")
                        .body(
                                Call.MULTIPART,
                                "--cut\r\nContent-Disposition: form-data; " + disposition + "\r\n\r\n" + content
                                        + Bodies.PHOTO_END),
                400,
                location);
    }
}
