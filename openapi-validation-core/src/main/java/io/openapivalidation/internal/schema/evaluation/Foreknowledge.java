package io.openapivalidation.internal.schema.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What is known to be valid in a value before it is evaluated. It spares work, and changes no result. */
public interface Foreknowledge {
    Foreknowledge NONE = new Foreknowledge() {};

    /**
     * The only members of an object or array that may break what a schema asks of them.
     *
     * @param members by name or index, in the order in which they came
     * @param allElseHolds whether its own keywords for the type, such as {@code required}, are known to be met
     */
    record Suspects(Map<Object, JsonNode> members, boolean allElseHolds) {}

    /** False proves nothing. */
    default boolean surelyMeets(Schema schema, JsonNode member) {
        return false;
    }

    /** Returns null if any member may be faulty. */
    default @Nullable Suspects suspects(Schema schema, JsonNode value) {
        return null;
    }
}
