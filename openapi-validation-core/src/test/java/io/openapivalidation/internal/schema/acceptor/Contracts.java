package io.openapivalidation.internal.schema.acceptor;

import io.openapivalidation.internal.body.Content;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.context.Options;
import io.openapivalidation.internal.operation.Contract;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.parameter.Location;
import io.openapivalidation.internal.schema.CompiledSchema;
import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.FileLoader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Opens a document's compiled operations to a test. */
final class Contracts {
    private Contracts() {}

    static Contract of(Path file) throws IOException {
        FileLoader loader = FileLoader.withDefaults();
        DocumentFiles files = new DocumentFiles(loader.load(FileLoader.uriOf(file), file.toString()), loader);

        return new Contract(new DocumentContext(Schemas.of(files), Options.DEFAULTS));
    }

    static List<Schema> schemasOf(Endpoint endpoint) {
        List<Schema> schemas = new ArrayList<>(responseSchemasOf(endpoint));
        schemas.addAll(schemasOf(endpoint.requestBody().content()));
        for (Location location : Location.values()) {
            endpoint.parameters()
                    .in(location)
                    .forEach(parameter -> schemas.add(parameter.schema().schema()));
        }
        return schemas;
    }

    static List<Schema> responseSchemasOf(Endpoint endpoint) {
        return endpoint.responses().all().stream()
                .flatMap(response -> schemasOf(response.content()).stream())
                .distinct()
                .toList();
    }

    private static List<Schema> schemasOf(Content content) {
        return content.media().stream()
                .flatMap(media -> Stream.of(media.schema(), media.itemSchema()))
                .filter(Objects::nonNull)
                .map(CompiledSchema::schema)
                .toList();
    }
}
