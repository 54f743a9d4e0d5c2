package io.openapivalidation.internal.strip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.body.Bytes;
import io.openapivalidation.internal.body.Content;
import io.openapivalidation.internal.body.Reading;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.json.JavaValues;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.text.MalformedException;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Strips the body of one response, and corrects the headers that describe its bytes. */
public final class ResponseStripper {
    private static final JsonFactory WRITERS = new JsonFactory();
    private static final Set<String> OF_THE_OLD_BYTES =
            Set.of("content-length", "content-encoding", "content-md5", "content-digest", "repr-digest", "digest");

    private final Content.Choice choice;
    private final Schemas schemas;
    private final int maxSize;

    public ResponseStripper(Content.Choice choice, DocumentContext document) {
        this.choice = choice;
        this.schemas = document.schemas();
        this.maxSize = document.options().limits().maxResponseBodySize();
    }

    /** A sequence counts too, although it cannot be stripped: it must not go out unstripped in silence. */
    public static boolean appliesTo(Content.@Nullable Choice choice) {
        return choice != null
                && (choice.reading() == Reading.JSON
                        || choice.reading() == Reading.SEQUENCE
                        || (choice.reading() == Reading.FLAWED
                                && choice.actual().isJson()));
    }

    /** Returns nothing if the body cannot be read. */
    public Optional<Response> strip(Response response) {
        if (response.body().isEmpty()) {
            return Optional.of(response);
        }
        try {
            Utf8 json = choice.reading() == Reading.JSON ? json(response) : null;
            if (json == null) {
                return Optional.empty();
            }
            JsonNode whole = schemas.reader().read(json);
            Schema schema = requireNonNull(choice.media().schema()).schema();
            JsonNode rest = new PropertyStripper(schemas).strip(whole, List.of(schema));
            return Optional.of(rest.equals(whole) ? response : withBody(response, write(json, rest)));
        } catch (IOException
                | IllegalArgumentException
                | MalformedException
                | LimitExceededException
                | Bytes.TooLargeException e) {
            return Optional.empty();
        }
    }

    private @Nullable Utf8 json(Response response) {
        if (response.body() instanceof Body.Bytes sent) {
            Bytes bytes = new Bytes(sent.array(), 0, sent.length())
                    .inflate(response.headers().all("Content-Encoding"), maxSize);
            return bytes == null ? null : bytes.utf8(choice.actual().charset());
        }
        return response.body() instanceof Body.Value value ? JavaValues.toJson(value.value()) : null;
    }

    /** Copies the original tokens, since the tree has lost how its numbers were spelled. */
    private byte[] write(Utf8 json, JsonNode kept) throws IOException {
        Charset charset = Objects.requireNonNullElse(choice.actual().charset(), UTF_8);
        StringWriter text = new StringWriter();
        try (JsonParser in = schemas.reader().open(json);
                JsonGenerator out = WRITERS.createGenerator(text)) {
            out.setHighestNonEscapedChar(charset.equals(UTF_8) ? 0 : 0x7F);
            in.nextToken();
            copy(in, out, kept);
        }
        return text.toString().getBytes(charset);
    }

    private static void copy(JsonParser in, JsonGenerator out, JsonNode kept) throws IOException {
        if (in.currentToken().isNumeric()) {
            out.writeNumber(in.getText());
            return;
        }
        out.copyCurrentEvent(in);
        if (kept.isObject()) {
            for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
                in.nextToken();
                if (kept.has(name)) {
                    out.writeFieldName(name);
                    copy(in, out, kept.get(name));
                } else {
                    in.skipChildren();
                }
            }
            out.writeEndObject();
        } else if (kept.isArray()) {
            for (int i = 0; in.nextToken() != JsonToken.END_ARRAY; i++) {
                copy(in, out, kept.get(i));
            }
            out.writeEndArray();
        }
    }

    private static Response withBody(Response response, byte[] body) {
        Response.Builder builder = Response.builder(response.status()).body(new Body.Bytes(body, body.length));
        response.headers().forEach((name, value) -> {
            if (!OF_THE_OLD_BYTES.contains(name.toLowerCase(Locale.ROOT))) {
                builder.header(name, value);
            }
        });
        return builder.header("Content-Length", Integer.toString(body.length)).build();
    }
}
