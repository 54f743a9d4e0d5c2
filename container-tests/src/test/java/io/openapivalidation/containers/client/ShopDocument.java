package io.openapivalidation.containers.client;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** One version of an API whose versions differ in the largest {@code limit} that a client may send. */
public final class ShopDocument {
    private ShopDocument() {}

    /** Returns the location of the file. */
    public static String write(Path folder, String version, int maximum) throws IOException {
        String text = """
                openapi: 3.0.3
                info: {title: Shop, version: "1"}
                servers: [{url: /shop/%s}]
                paths:
                  /items:
                    get:
                      parameters: [{name: limit, in: query, schema: {type: integer, maximum: %d}}]
                      responses: {"200": {description: Nothing.}}
                """.formatted(version, maximum);
        return Files.writeString(folder.resolve(version + ".yaml"), text)
                .toUri()
                .toString();
    }
}
