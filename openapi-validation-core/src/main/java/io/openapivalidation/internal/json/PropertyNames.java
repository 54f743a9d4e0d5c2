package io.openapivalidation.internal.json;

import java.util.Collection;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Reads the names of an object's properties, of which some are known. A program writes them in the same order each time, so the
 * name that came next before is compared first, which spares finding its end and hashing it. Thread-safe: a guess that is stale or
 * wrong costs only time.
 */
public final class PropertyNames {
    /** Where the order varies, a new guess after each miss would keep evicting the names from the caches of other processors. */
    private static final int MISSES_PER_NEW_GUESS = 64;

    private final TextTable known;
    private final KnownText start = new KnownText(-1, new byte[0]);

    /** Takes names that all differ, and numbers them from 0. */
    public PropertyNames(Collection<String> names) {
        this.known = new TextTable(names);
    }

    /** Returns what stands for the previous name at the start of an object. */
    public KnownText start() {
        return start;
    }

    /** Returns -1 for any other name. */
    public int indexOf(String name) {
        return known.indexOf(name);
    }

    /** Reads a name and its colon. It returns null for one that is not known, which is then the scanner's current text. */
    public @Nullable KnownText read(JsonScanner json, KnownText previous) {
        KnownText guess = previous.follower;
        if (guess == null || json.faithInOrder <= 0) {
            return lookUp(json, previous, guess == null);
        }
        if (json.skipName(guess)) {
            json.faithInOrder++;
            return guess;
        }
        json.faithInOrder -= 2;
        return lookUp(json, previous, ThreadLocalRandom.current().nextInt(MISSES_PER_NEW_GUESS) == 0);
    }

    private @Nullable KnownText lookUp(JsonScanner json, KnownText previous, boolean learns) {
        json.readName();
        KnownText name = known.find(json);
        if (learns && name != null && name.needsNoEscape) {
            previous.follower = name;
        }
        return name;
    }
}
