package io.openapivalidation.internal.body;

import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.parameter.Location;
import io.openapivalidation.internal.parameter.Parameter;
import io.openapivalidation.internal.parameter.Parameters;
import io.openapivalidation.internal.schema.CompiledSchema;
import io.openapivalidation.internal.schema.model.Direction;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One Response Object.
 *
 * @param key its status, such as {@code 200}, {@code 4XX} or {@code default}
 */
public record DeclaredResponse(String key, Node node, List<Parameter> headers, Content content) {

    static DeclaredResponse of(Node entry, Node operation, DocumentContext document) {
        Node node = document.follow(entry);
        List<Media> media = Media.allOf(node.get("content"), Side.RESPONSE, document);
        if (document.version() == SpecVersion.V2_0 && node.has("schema")) {
            List<String> produces = RequestBody.swaggerTypes(operation, "produces", document);
            CompiledSchema schema = document.schema(node.get("schema"), Direction.RESPONSE);
            media = Media.allOf(produces.isEmpty() ? List.of("*/*") : produces, node, schema, Map.of(), document);
        }
        return new DeclaredResponse(
                entry.name().equals("default") ? entry.name() : entry.name().toUpperCase(Locale.ROOT),
                node,
                Parameters.headers(node, Location.RESPONSE_HEADER, Direction.RESPONSE, document),
                new Content(media, Side.RESPONSE, node.has("content") ? node.get("content") : node, document));
    }
}
