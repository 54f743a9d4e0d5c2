package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.Canonical;
import io.openapivalidation.internal.json.Fingerprints;
import io.openapivalidation.internal.limit.TreeMemory;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges an array item by item. */
final class ArrayStep implements Step {
    /** One acceptor for each position of the longest tuple, and a last one for all the rest. */
    private final Acceptor[] byPosition;

    private final Set<Schema> schemas;
    private final int min;
    private final int max;
    private final boolean unique;

    ArrayStep(Acceptors acceptors, Set<Schema> schemas) {
        this.schemas = Set.copyOf(schemas);
        List<Keywords.Items> rules =
                schemas.stream().map(schema -> schema.keywords().items()).toList();
        int tuple = rules.stream().mapToInt(rule -> rule.prefix().size()).max().orElse(0);
        this.byPosition = IntStream.rangeClosed(0, tuple)
                .mapToObj(index -> acceptors.of(rules.stream()
                        .flatMap(rule -> Stream.ofNullable(rule.schemaAt(index)))
                        .toList()))
                .toArray(Acceptor[]::new);
        this.min = rules.stream().mapToInt(Keywords.Items::min).max().orElse(0);
        this.max = rules.stream().mapToInt(Keywords.Items::max).min().orElse(Integer.MAX_VALUE);
        this.unique = rules.stream().anyMatch(Keywords.Items::unique);
    }

    @Override
    public boolean accepts(Scan scan) {
        boolean differ = !unique || itemsDiffer(scan);
        Excerpt faulty = null;
        int count = 0;
        for (boolean more = scan.json.firstItem(); more; more = scan.json.nextItem()) {
            if (!at(count).acceptsNext(scan)) {
                if (!scan.goesOn()) {
                    return false;
                }
                faulty = scan.notes().addMember(faulty, count);
            }
            count++;
        }
        boolean complete = differ && count >= min && count <= max;
        boolean valid = complete && faulty == null;
        if (!valid && scan.goesOn()) {
            scan.notes().endContainer(faulty, schemas, complete);
        }
        return valid;
    }

    @Override
    public boolean accepts(JsonNode value) {
        Set<String> seen = unique ? new HashSet<>() : null;
        for (int i = 0; i < value.size(); i++) {
            if (!at(i).acceptsValue(value.get(i)) || (seen != null && !addNew(value.get(i), seen))) {
                return false;
            }
        }
        return value.size() >= min && value.size() <= max;
    }

    private Acceptor at(int index) {
        return byPosition[Math.min(index, byPosition.length - 1)];
    }

    /** Compares hashes, and the items themselves only if two are equal. The scan stays where it is. */
    private static boolean itemsDiffer(Scan scan) {
        Fingerprints hashes = new Fingerprints();
        if (everyItem(scan, () -> hashes.add(Fingerprints.ofNextValue(scan.json)))) {
            return true;
        }
        Set<String> seen = new HashSet<>();
        return everyItem(scan, () -> addNew(scan.read(scan.json.nextValue()), seen));
    }

    private static boolean everyItem(Scan scan, BooleanSupplier readsAndPasses) {
        int start = scan.json.position();
        int depth = scan.json.depth();
        boolean more = scan.json.firstItem();
        while (more && readsAndPasses.getAsBoolean()) {
            more = scan.json.nextItem();
        }
        scan.goBack(start, depth);
        return !more;
    }

    private static boolean addNew(JsonNode item, Set<String> seen) {
        if (seen.size() >= TreeMemory.MAX_VALUES) {
            throw TreeMemory.tooManyValues();
        }
        return seen.add(Canonical.key(item));
    }
}
