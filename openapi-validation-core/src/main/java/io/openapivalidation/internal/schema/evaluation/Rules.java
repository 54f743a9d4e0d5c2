package io.openapivalidation.internal.schema.evaluation;

import io.openapivalidation.internal.schema.model.Schema;
import io.openapivalidation.internal.tree.Node;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says where the document states a rule. It remembers, since a drifted API breaks the same few in every message. Thread-safe. */
final class Rules {
    /** @param name the property or the position that the keyword names; empty for a keyword that takes all members alike */
    private record Key(
            Schema schema, String keyword, @Nullable Schema member, String name) {}

    private final Function<Node, String> specRefs;
    private final Map<Key, String> known = new ConcurrentHashMap<>();

    Rules(Function<Node, String> specRefs) {
        this.specRefs = specRefs;
    }

    /** Returns the {@code specRef} of the fault's keyword, or of its schema if it is not written there. */
    String specRef(Fault fault) {
        Key key = new Key(fault.schema(), fault.keyword(), null, "");
        String specRef = known.get(key);
        if (specRef == null) {
            Node schema = fault.schema().node();
            specRef = remember(key, schema.has(fault.keyword()) ? schema.get(fault.keyword()) : schema);
        }
        return specRef;
    }

    /** Returns the {@code specRef} of a site; empty for the whole value, which has none. */
    String specRef(@Nullable Site site) {
        if (site == null) {
            return "";
        }
        Key key = new Key(site.container(), site.keyword(), site.member().schema(), site.name());
        String specRef = known.get(key);
        return specRef != null ? specRef : remember(key, site.node());
    }

    private String remember(Key key, Node place) {
        String specRef = specRefs.apply(place);
        known.put(key, specRef);
        return specRef;
    }
}
