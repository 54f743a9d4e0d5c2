package io.openapivalidation.spring.internal.springdoc;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.Rule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * springdoc's document, without what it always gets wrong about Spring's own types. No annotation of the application's could
 * mend that, so it must not be reported as drift.
 *
 * @param json the corrected document
 * @param rules for what a document cannot say
 */
public record GeneratedDocument(String json, List<Rule> rules) {
    static GeneratedDocument correct(String generated, Set<String> choosingParameters) throws IOException {
        ObjectMapper mapper = JsonMapper.builder()
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .build();
        JsonNode document = mapper.readTree(generated);
        SchemaCorrections.applyTo(document);
        List<Rule> rules = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path : document.path("paths").properties()) {
            for (Map.Entry<String, JsonNode> method : path.getValue().properties()) {
                if (method.getValue() instanceof ObjectNode operation && operation.has("responses")) {
                    rules.addAll(new OperationCorrections(operation, method.getKey(), choosingParameters).apply());
                }
            }
        }
        return new GeneratedDocument(
                mapper.writerWithDefaultPrettyPrinter().writeValueAsString(document), List.copyOf(rules));
    }
}
