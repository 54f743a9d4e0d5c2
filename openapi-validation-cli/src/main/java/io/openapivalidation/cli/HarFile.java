package io.openapivalidation.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.BiConsumer;

/** Streams the entries of a HAR file, so that only one is in memory at a time. */
final class HarFile {
    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());

    private HarFile() {}

    static void read(Path file, BiConsumer<Integer, JsonNode> entries) {
        try (Reader text = TextFiles.open(file);
                JsonParser parser = MAPPER.createParser(text)) {
            if (parser.nextToken() != JsonToken.START_OBJECT
                    || !enter(parser, "log", JsonToken.START_OBJECT)
                    || !enter(parser, "entries", JsonToken.START_ARRAY)) {
                throw new WrongCallException(
                        file, "This is not a HAR file: it has no log.entries. Export the traffic as HAR.");
            }
            for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
                entries.accept(index, MAPPER.readTree(parser));
            }
            while (!parser.getParsingContext().inRoot()) {
                parser.nextToken();
            }
            if (parser.nextToken() != null) {
                throw new WrongCallException(
                        file, "There is text after the end of the HAR: give each recording as a file of its own.");
            }
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
            throw new WrongCallException(
                    file, "This is not a whole HAR file: its JSON is malformed or cut short" + place + ".");
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        }
    }

    private static boolean enter(JsonParser parser, String member, JsonToken start) throws IOException {
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (parser.nextToken() == start && name.equals(member)) {
                return true;
            }
            parser.skipChildren();
        }
        return false;
    }
}
