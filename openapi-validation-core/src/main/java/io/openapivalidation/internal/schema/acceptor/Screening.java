package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.json.Utf8;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.limit.TreeMemory;
import io.openapivalidation.internal.schema.evaluation.Foreknowledge;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.text.MalformedException;
import org.jspecify.annotations.Nullable;

/** What an acceptor has learnt about one text: that it is valid, or else which parts of it are. Not thread-safe. */
public final class Screening implements Foreknowledge {
    private final Acceptors acceptors;
    private final Utf8 text;
    private boolean valid;
    private @Nullable JsonNode faulty;

    Screening(Acceptors acceptors, Acceptor acceptor, Utf8 text) {
        this.acceptors = acceptors;
        this.text = text;
        // A faulty text that may hold more values than a tree can is read whole, so that the limit counts them all.
        Scan scan = new Scan(text, acceptors.reader(), text.length() / 2 < TreeMemory.MAX_VALUES);
        try {
            boolean accepted = acceptor.acceptsNext(scan);
            scan.json.finish();
            valid = accepted;
            faulty = accepted ? null : scan.notes().last();
        } catch (MalformedException | LimitExceededException | StackOverflowError e) {
            // Nothing is known, and the reader or the evaluator will say what is wrong.
        }
    }

    /** Returns true only if the text is one well-formed, valid value within the limits. False proves nothing. */
    public boolean isValid() {
        return valid;
    }

    /** Returns what {@code JsonReader.read} does, or throws what it does. Its parts are read on demand. */
    public JsonNode tree() {
        return faulty != null ? faulty : acceptors.reader().read(text);
    }

    @Override
    public boolean surelyMeets(Schema schema, JsonNode member) {
        Excerpt excerpt = Unread.excerptOf(member);
        if (excerpt != null) {
            return excerpt.surelyMeets(acceptors.of(schema).stepFor(JsonType.of(member)));
        }
        return !member.isContainerNode() && acceptors.of(schema).accepts(member);
    }

    @Override
    public @Nullable Suspects suspects(Schema schema, JsonNode value) {
        Excerpt excerpt = Unread.excerptOf(value);
        return excerpt == null ? null : excerpt.suspects(schema);
    }
}
