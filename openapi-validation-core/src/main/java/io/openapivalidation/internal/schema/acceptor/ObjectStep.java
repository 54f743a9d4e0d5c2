package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.SerializedString;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges an object from a table of its properties. One bit for each finds both missing and repeated names. */
final class ObjectStep implements Step {

    /**
     * The bit is 0 past the 64th property; those are tracked by name, as undeclared ones are.
     *
     * @param next the position of the property that is likely to follow
     */
    private record Slot(SerializedString name, long bit, int next, Acceptor acceptor) {}

    private final Acceptors acceptors;
    private final List<Keywords.Properties> rules;
    private final Map<String, Slot> slots = new HashMap<>();
    private final Slot[] inOrder;
    private final @Nullable Acceptor undeclared;
    private final long requiredBits;
    private final List<String> requiredWithoutBit;
    private final int min;
    private final int max;

    ObjectStep(Acceptors acceptors, List<Keywords> all) {
        this.acceptors = acceptors;
        this.rules = all.stream().map(Keywords::properties).toList();
        this.min = rules.stream().mapToInt(Keywords.Properties::min).max().orElse(0);
        this.max = rules.stream().mapToInt(Keywords.Properties::max).min().orElse(Integer.MAX_VALUE);

        Set<String> names = new LinkedHashSet<>();
        rules.forEach(rule -> names.addAll(rule.declared().keySet()));
        rules.forEach(rule -> names.addAll(rule.required()));
        this.inOrder = new Slot[names.size()];
        for (String name : names) {
            int index = slots.size();
            inOrder[index] = new Slot(
                    new SerializedString(name), index < Long.SIZE ? 1L << index : 0, index + 1, acceptorFor(name));
            slots.put(name, inOrder[index]);
        }
        List<Slot> required = rules.stream()
                .flatMap(rule -> rule.required().stream())
                .map(slots::get)
                .toList();
        this.requiredBits = required.stream().mapToLong(Slot::bit).reduce(0, (a, b) -> a | b);
        this.requiredWithoutBit = required.stream()
                .filter(slot -> slot.bit() == 0)
                .map(slot -> slot.name().getValue())
                .toList();
        List<Schema> additional = rules.stream()
                .flatMap(rule -> Stream.ofNullable(rule.additional()))
                .toList();
        boolean alike = rules.stream().allMatch(rule -> rule.patterned().isEmpty());
        this.undeclared = alike ? acceptors.of(additional) : null;
    }

    private Acceptor acceptorFor(String name) {
        List<Schema> schemas = new ArrayList<>();
        rules.forEach(rule -> rule.addSchemasFor(name, schemas));
        return acceptors.of(schemas);
    }

    /** Moves to the next token, whatever it is. */
    private static boolean nextNameIs(@Nullable Slot slot, JsonParser parser) throws IOException {
        if (slot == null) {
            parser.nextToken();
            return false;
        }
        return parser.nextFieldName(slot.name());
    }

    @Override
    public boolean accepts(Tokens tokens) throws IOException {
        JsonParser parser = tokens.parser;
        long seenBits = 0;
        Set<String> seenNames = null;
        int count = 0;
        int expected = 0;
        while (true) {
            // Senders mostly keep the document's order, and comparing bytes is cheaper than looking a name up.
            Slot slot = expected < inOrder.length ? inOrder[expected] : null;
            if (!nextNameIs(slot, parser)) {
                if (parser.currentToken() == JsonToken.END_OBJECT) {
                    break;
                }
                slot = slots.get(parser.currentName());
            }
            String name = parser.currentName();
            expected = slot == null ? expected : slot.next();
            long bit = slot == null ? 0 : slot.bit();
            if (bit == 0) {
                seenNames = seenNames == null ? new HashSet<>() : seenNames;
                if (!Tokens.addNew(name, seenNames)) {
                    return false;
                }
            } else if ((seenBits & bit) != 0) {
                return false;
            }
            seenBits |= bit;
            count++;
            parser.nextToken();
            if (!(slot != null ? slot.acceptor() : undeclared != null ? undeclared : acceptorFor(name))
                    .acceptsValue(tokens)) {
                return false;
            }
        }
        return (seenBits & requiredBits) == requiredBits
                && count >= min
                && count <= max
                && (requiredWithoutBit.isEmpty() || (seenNames != null && seenNames.containsAll(requiredWithoutBit)));
    }
}
