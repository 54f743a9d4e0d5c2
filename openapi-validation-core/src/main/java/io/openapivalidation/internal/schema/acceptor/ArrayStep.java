package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.core.JsonToken;
import io.openapivalidation.internal.json.Canonical;
import io.openapivalidation.internal.schema.model.Keywords;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges an array item by item. */
final class ArrayStep implements Step {
    /** One acceptor for each position of the longest tuple, and a last one for all the rest. */
    private final Acceptor[] byPosition;

    private final int min;
    private final int max;
    private final boolean unique;

    ArrayStep(Acceptors acceptors, List<Keywords> all) {
        List<Keywords.Items> rules = all.stream().map(Keywords::items).toList();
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
    public boolean accepts(Tokens tokens) throws IOException {
        Set<String> seen = unique ? new HashSet<>() : null;
        int count = 0;
        while (tokens.parser.nextToken() != JsonToken.END_ARRAY) {
            if (count == max || (seen != null && !Tokens.addNew(Canonical.key(tokens.peek()), seen))) {
                return false;
            }
            if (!byPosition[Math.min(count++, byPosition.length - 1)].acceptsValue(tokens)) {
                return false;
            }
        }
        return count >= min;
    }
}
