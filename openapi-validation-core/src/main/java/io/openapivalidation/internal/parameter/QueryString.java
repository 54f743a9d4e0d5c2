package io.openapivalidation.internal.parameter;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.lazy.Lazy;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.schema.CompiledSchema;
import io.openapivalidation.internal.schema.model.Direction;
import io.openapivalidation.internal.text.MalformedException;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.tree.Node;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** OpenAPI 3.2's {@code in: querystring}: the whole query as one value. */
final class QueryString {
    private static final Subject SUBJECT = Location.QUERY.whole("The query");

    private final boolean required;
    private final @Nullable MediaType type;
    private final CompiledSchema schema;
    private final Lazy<Form> form;
    private final Lazy<String> specRef;

    QueryString(Node parameter, DocumentContext document) {
        Node entry = parameter.get("content").members().stream()
                .findFirst()
                .orElseThrow(() -> parameter.broken("A querystring parameter needs content: add its media type."));
        Node media = document.follow(entry);
        Map<String, Form.Encoding> encodings = Form.Encoding.allOf(media, true, Direction.REQUEST, document);
        CompiledSchema compiled = document.schema(media.get("schema"), Direction.REQUEST);
        this.required = parameter.isTrue("required");
        this.type = MediaType.parse(entry.name());
        this.schema = compiled;
        this.form = new Lazy<>(() -> new Form(compiled.shape(), encodings));
        this.specRef = new Lazy<>(() -> document.specRef(parameter));
    }

    @Nullable
    JsonNode check(String query, Limits limits, Findings findings) {
        if (query.isEmpty()) {
            if (required) {
                findings.add(SUBJECT.violation("required", "is required, but is missing", specRef.get()));
            }
            return null;
        }
        try {
            JsonNode value = read(query, limits, findings);
            schema.check(value, SUBJECT.fromText(type == null || !type.isJson()), findings);
            return value;
        } catch (MalformedException e) {
            findings.add(SUBJECT, e, specRef.get());
            return null;
        }
    }

    private JsonNode read(String query, Limits limits, Findings findings) {
        if (type != null && type.isForm()) {
            return form.get().read(Pairs.ofQuery(query, limits), Escaping.QUERY, SUBJECT, findings);
        }
        String text = Escaping.PERCENT.decode(query);
        return (type != null && type.isJson() ? Conversion.JSON : Conversion.TEXT).apply(text, schema.shape());
    }
}
