package io.openapivalidation.internal.schema.acceptor;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.internal.json.Fingerprints;
import io.openapivalidation.internal.json.JsonScanner;
import io.openapivalidation.internal.json.KnownText;
import io.openapivalidation.internal.json.PropertyNames;
import io.openapivalidation.internal.schema.model.Keywords;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges an object from a table of its properties. One bit for each finds both missing and repeated names. */
final class ObjectStep implements Step {
    private final Acceptors acceptors;
    private final Set<Schema> schemas;
    private final List<Keywords.Properties> rules;

    /** The required names come first. */
    private final PropertyNames names;

    private final Acceptor[] byName;
    private final int required;

    /** Null if patterns make it depend on the name. */
    private final @Nullable Acceptor undeclared;

    private final int min;
    private final int max;

    ObjectStep(Acceptors acceptors, Set<Schema> schemas) {
        this.schemas = Set.copyOf(schemas);
        this.acceptors = acceptors;
        this.rules =
                schemas.stream().map(schema -> schema.keywords().properties()).toList();
        this.min = rules.stream().mapToInt(Keywords.Properties::min).max().orElse(0);
        this.max = rules.stream().mapToInt(Keywords.Properties::max).min().orElse(Integer.MAX_VALUE);

        Set<String> known = new LinkedHashSet<>();
        rules.forEach(rule -> known.addAll(rule.required()));
        this.required = known.size();
        rules.forEach(rule -> known.addAll(rule.declared().keySet()));
        this.names = new PropertyNames(known);
        this.byName = known.stream().map(this::acceptorFor).toArray(Acceptor[]::new);

        List<Schema> additional = rules.stream()
                .flatMap(rule -> Stream.ofNullable(rule.additional()))
                .toList();
        boolean alike = rules.stream().allMatch(rule -> rule.patterned().isEmpty());
        this.undeclared = alike ? acceptors.of(additional) : null;
    }

    private Acceptor acceptorFor(String name) {
        List<Schema> own = new ArrayList<>();
        rules.forEach(rule -> rule.addSchemasFor(name, own));
        return own.size() == 1 ? acceptors.of(own.get(0)) : acceptors.of(own);
    }

    @Override
    public boolean accepts(Scan scan) {
        JsonScanner json = scan.json;
        long seen = 0;
        long[] seenBeyond = null;
        Fingerprints seenUndeclared = null;
        int count = 0;
        int requiredCount = 0;
        Excerpt faulty = null;
        KnownText previous = names.start();
        for (boolean more = json.firstProperty(); more; more = json.nextProperty()) {
            int nameAt = json.position();
            KnownText name = names.read(json, previous);
            Acceptor member;
            boolean isNew;
            if (name == null) {
                seenUndeclared = seenUndeclared == null ? new Fingerprints() : seenUndeclared;
                isNew = seenUndeclared.add(json.textHash());
                member = undeclared != null ? undeclared : acceptorFor(json.text());
            } else {
                previous = name;
                int index = name.index();
                long bit = 1L << (index % Long.SIZE);
                if (index < Long.SIZE) {
                    isNew = (seen & bit) == 0;
                    seen |= bit;
                } else {
                    seenBeyond = seenBeyond == null ? new long[byName.length / Long.SIZE + 1] : seenBeyond;
                    isNew = (seenBeyond[index / Long.SIZE] & bit) == 0;
                    seenBeyond[index / Long.SIZE] |= bit;
                }
                requiredCount += index < required ? 1 : 0;
                member = byName[index];
            }
            if (!isNew) {
                throw Step.cannotTell();
            }
            count++;
            if (!member.acceptsNext(scan)) {
                if (!scan.goesOn()) {
                    return false;
                }
                faulty = scan.notes().addMember(faulty, scan.nameAt(nameAt));
            }
        }
        boolean complete = isComplete(count, requiredCount);
        boolean valid = complete && faulty == null;
        if (!valid && scan.goesOn()) {
            scan.notes().endContainer(faulty, schemas, complete);
        }
        return valid;
    }

    @Override
    public boolean accepts(JsonNode value) {
        int requiredCount = 0;
        for (Map.Entry<String, JsonNode> property : value.properties()) {
            int index = names.indexOf(property.getKey());
            requiredCount += index >= 0 && index < required ? 1 : 0;
            Acceptor member =
                    index >= 0 ? byName[index] : undeclared != null ? undeclared : acceptorFor(property.getKey());
            if (!member.acceptsValue(property.getValue())) {
                return false;
            }
        }
        return isComplete(value.size(), requiredCount);
    }

    private boolean isComplete(int count, int requiredCount) {
        return requiredCount == required && count >= min && count <= max;
    }
}
