package io.openapivalidation.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.limit.TreeMemory;

/** The hashes of some names or values. Equal ones have equal hashes, so it can prove that they all differ. */
public final class Fingerprints {
    /** In a table that is half empty, chance makes no run this long. */
    private static final int MAX_PROBES = 256;

    /** Most sets are tiny. Up to this size, the others grow in few steps. */
    private static final int SMALL = 64;

    private long[] slots = new long[8];
    private int size;

    /** Reads the next value, and returns a hash that depends on neither its spelling nor the order of its properties. */
    public static long ofNextValue(JsonScanner json) {
        JsonType type = json.nextValue();
        long hash = 0;
        switch (type) {
            case STRING -> hash = json.textHash();
            case INTEGER -> hash = json.isLong() ? json.longValue() : ofNumber(json.scalar(type));
            case NUMBER -> hash = ofNumber(json.scalar(type));
            case BOOLEAN, NULL -> hash = json.scalar(type).hashCode();
            case ARRAY -> {
                for (boolean more = json.firstItem(); more; more = json.nextItem()) {
                    hash = Words.mix(hash, ofNextValue(json));
                }
            }
            case OBJECT -> {
                for (boolean more = json.firstProperty(); more; more = json.nextProperty()) {
                    json.readName();
                    hash += Words.mix(json.textHash(), ofNextValue(json));
                }
            }
        }
        return Words.mix(type.hashCode(), hash);
    }

    private static long ofNumber(JsonNode canonical) {
        if (canonical.isInt() || canonical.isLong()) {
            return canonical.longValue();
        }
        byte[] text = canonical.asText().getBytes(UTF_8);
        return Words.hash(text, 0, text.length);
    }

    /** Returns true only if the hash is new, or throws {@code LimitExceededException}. */
    public boolean add(long hash) {
        if (++size > TreeMemory.MAX_VALUES) {
            throw TreeMemory.tooManyValues();
        }
        if (size * 2 > slots.length) {
            long[] old = slots;
            slots = new long[old.length * (old.length < SMALL ? 8 : 2)];
            for (long known : old) {
                if (known != 0 && !insert(known)) {
                    return false;
                }
            }
        }
        return insert(hash | 1);
    }

    /** The high bits choose the slot, so that growing writes the new table from its start to its end. */
    private boolean insert(long hash) {
        int mask = slots.length - 1;
        int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
        for (int probes = 0; probes < MAX_PROBES && slots[slot] != hash; probes++) {
            if (slots[slot] == 0) {
                slots[slot] = hash;
                return true;
            }
            slot = (slot + 1) & mask;
        }
        return false;
    }
}
