package io.openapivalidation.internal.schema.acceptor;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.internal.schema.model.Discriminator;
import io.openapivalidation.internal.schema.model.Schema;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Looks ahead for the discriminating property, and then reads the object once, with the branch that it names. */
final class DiscriminatorStep implements Step {
    private final Discriminator discriminator;
    private final Map<Schema, Acceptor> byChoice = new HashMap<>();

    DiscriminatorStep(Acceptors acceptors, Set<Schema> schemas, Set<Schema> decided, Schema owner) {
        this.discriminator = requireNonNull(owner.keywords().inPlace().discriminator());
        Stream.concat(
                        discriminator.choices().values().stream(),
                        Stream.of(discriminator.fallback(), discriminator.whenAbsent())
                                .filter(Objects::nonNull))
                .forEach(choice -> byChoice.put(choice, acceptors.of(plus(schemas, choice), plus(decided, owner))));
    }

    private static Set<Schema> plus(Set<Schema> schemas, Schema another) {
        Set<Schema> more = new HashSet<>(schemas);
        more.add(another);
        return more;
    }

    @Override
    public boolean accepts(Tokens tokens) throws IOException {
        Acceptor chosen = byChoice.get(discriminator.select(tokens.peekProperty(discriminator.property())));
        return chosen != null && chosen.acceptsValue(tokens);
    }
}
