package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.text.MalformedException;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Accepts the values that meet all of a set of schemas. Merging a set, instead of checking each schema in turn, is what
 * lets {@code allOf} read its tokens once. There is one {@link Step} for each type of value, planned on first use.
 */
public final class Acceptor {
    private final Acceptors acceptors;
    private final Set<Schema> schemas;
    private final Set<Schema> decided;

    /** Steps have only final fields, so a race can do no worse than plan one twice. */
    private final @Nullable Step[] steps = new Step[JsonType.ALL.size()];

    Acceptor(Acceptors acceptors, Set<Schema> schemas, Set<Schema> decided) {
        this.acceptors = acceptors;
        this.schemas = schemas;
        this.decided = decided;
    }

    /** Returns true only if the text is one well-formed, valid value within the limits. False proves nothing. */
    public boolean accepts(Utf8 json) {
        try (Tokens tokens = Tokens.of(json, acceptors.reader())) {
            return acceptsAll(tokens);
        } catch (IOException e) {
            return false;
        }
    }

    /** Returns true only if the canonical value is valid. False proves nothing. */
    public boolean accepts(JsonNode value) {
        if (value.isTextual() && stepFor(JsonType.STRING) instanceof TextStep text) {
            return text.accepts(value.textValue());
        }
        try (Tokens tokens = Tokens.of(value, acceptors.reader())) {
            return acceptsAll(tokens);
        } catch (IOException e) {
            return false;
        }
    }

    private boolean acceptsAll(Tokens tokens) throws IOException {
        try {
            return tokens.parser.nextToken() != null && acceptsValue(tokens) && tokens.parser.nextToken() == null;
        } catch (MalformedException | LimitExceededException | StackOverflowError e) {
            return false;
        }
    }

    /** Judges the value at the current token as {@link Step#accepts} does. */
    boolean acceptsValue(Tokens tokens) throws IOException {
        return stepFor(tokens.type()).accepts(tokens);
    }

    @SuppressWarnings("EnumOrdinal")
    private Step stepFor(JsonType type) {
        Step step = steps[type.ordinal()];
        if (step == null) {
            step = new Planner(acceptors, schemas, decided, type).plan();
            steps[type.ordinal()] = step;
        }
        return step;
    }
}
