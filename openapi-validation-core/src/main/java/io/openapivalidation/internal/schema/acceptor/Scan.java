package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.JsonReader;
import io.openapivalidation.internal.json.JsonScanner;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.json.Lookahead;
import io.openapivalidation.internal.json.ScannedTree;
import io.openapivalidation.internal.json.Utf8;
import org.jspecify.annotations.Nullable;

/** One pass of acceptors over a text, with the means to read a value a second time, within a budget. */
final class Scan {
    private static final int REREADS = 16;
    private static final int COST_OF_GOING_BACK = 16;
    private static final int MIN_BUDGET = 16 * 1024;

    final JsonScanner json;
    private final boolean notesFaults;
    private @Nullable FaultNotes notes;
    private @Nullable Lookahead lookahead;
    private long budget;
    private int openTrials;

    Scan(Utf8 text, JsonReader reader, boolean notesFaults) {
        this.json = new JsonScanner(text, reader);
        this.notesFaults = notesFaults;
        this.budget = MIN_BUDGET + (long) REREADS * text.length();
    }

    /** Returns whether a fault is to be noted, and the members after it judged too. */
    boolean goesOn() {
        return notesFaults && openTrials == 0;
    }

    FaultNotes notes() {
        notes = notes == null ? new FaultNotes(this) : notes;
        return notes;
    }

    /** Returns the name that was read from this position, and stays where it is. */
    String nameAt(int position) {
        int here = json.position();
        json.moveTo(position, json.depth());
        json.readName();
        json.moveTo(here, json.depth());
        return json.text();
    }

    /** Judges the current value, and stays where it is. Returns where the value ends, or -1 if it is not valid. */
    int tryWith(Step step) {
        int start = json.position();
        int depth = json.depth();
        openTrials++;
        int end = step.accepts(this) ? json.position() : -1;
        openTrials--;
        goBack(start, depth);
        return end;
    }

    /** Reads the current value into a tree. */
    JsonNode read(JsonType type) {
        return type.isContainer() ? new ScannedTree(json, ScannedTree.StandIns.NONE).read(type) : json.scalar(type);
    }

    /** Moves to the value of a property of the object that is next, and returns false if there is none. */
    boolean seek(byte[] property) {
        lookahead = lookahead == null ? new Lookahead(json) : lookahead;
        int value = lookahead.find(property);
        spend(lookahead.crossed());
        if (value >= 0) {
            json.moveTo(value, json.depth());
        }
        return value >= 0;
    }

    void goBack(int position, int depth) {
        if (position != json.position()) {
            spend(COST_OF_GOING_BACK + json.position() - position);
        }
        json.moveTo(position, depth);
    }

    boolean hasBudget() {
        return budget >= 0;
    }

    private void spend(int bytes) {
        budget -= bytes;
        if (!hasBudget()) {
            throw Step.cannotTell();
        }
    }
}
