package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.json.Lookahead;
import io.openapivalidation.internal.json.ScannedTree;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.schema.evaluation.Foreknowledge;
import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.text.MalformedException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An object or array of a well-formed text, and what a scan has learnt about it. Not thread-safe. */
final class Excerpt {
    private final Scan scan;
    private Map<Object, JsonNode> faultyMembers = Map.of();
    private int start;
    private int end;
    private boolean faulty;
    private boolean hasUnnotedFaults;
    private Set<Schema> judgedBy = Set.of();
    private boolean onlyMembersFail;

    Excerpt(Scan scan) {
        this.scan = scan;
    }

    /** Takes a name or an index, and null if there is no room to note the value. */
    void addFaultyMember(Object step, @Nullable JsonNode value) {
        if (value == null) {
            hasUnnotedFaults = true;
        } else if (faultyMembers.isEmpty()) {
            faultyMembers = Map.of(step, value);
        } else {
            faultyMembers = faultyMembers.size() == 1 ? new LinkedHashMap<>(faultyMembers) : faultyMembers;
            faultyMembers.put(step, value);
        }
    }

    /** Says that each member has been judged by these schemas, and whether all else that they ask of its type holds. */
    void setJudgedBy(Set<Schema> schemas, boolean onlyMembersFail) {
        this.judgedBy = schemas;
        this.onlyMembersFail = onlyMembersFail;
    }

    /** Returns the node for the text from here to the scanner's position. */
    JsonNode asNode(JsonType type, int start, boolean faulty) {
        this.start = start;
        this.end = scan.json.position();
        this.faulty = faulty;
        return Unread.of(type, this);
    }

    Foreknowledge.@Nullable Suspects suspects(Schema schema) {
        return (hasUnnotedFaults || !judgedBy.contains(schema))
                ? null
                : new Foreknowledge.Suspects(faultyMembers, onlyMembersFail);
    }

    /** Returns true only if the step accepts it. One that has failed before is not worth the try. */
    boolean surelyMeets(Step step) {
        if (faulty) {
            return false;
        }
        try {
            scan.json.moveTo(start, 0);
            return scan.hasBudget() && scan.tryWith(step) >= 0;
        } catch (MalformedException | LimitExceededException e) {
            return false;
        }
    }

    /** Opens the text. The objects and arrays in a faulty one stay unread, since most are of no interest. */
    ScannedTree open() {
        scan.json.moveTo(start, 0);
        if (!faulty) {
            return new ScannedTree(scan.json, ScannedTree.StandIns.NONE);
        }
        Deque<JsonNode> noted = new ArrayDeque<>(faultyMembers.values());
        noted.removeIf(member -> !member.isContainerNode());
        return new ScannedTree(scan.json, type -> {
            int position = scan.json.position();
            Excerpt next = noted.isEmpty() ? null : Unread.excerptOf(noted.getFirst());
            if (next != null && next.start == position) {
                scan.json.moveTo(next.end, scan.json.depth());
                return noted.removeFirst();
            }
            Lookahead.skipContainer(scan.json);
            return new Excerpt(scan).asNode(type, position, false);
        });
    }
}
