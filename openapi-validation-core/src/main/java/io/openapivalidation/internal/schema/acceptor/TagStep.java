package io.openapivalidation.internal.schema.acceptor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.json.JsonScanner;
import io.openapivalidation.internal.json.JsonType;
import io.openapivalidation.internal.json.TextTable;
import io.openapivalidation.internal.schema.model.Discriminator;
import io.openapivalidation.internal.schema.model.Schema;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks ahead for the property that tells branches apart, and then reads the object once, with those that it leaves. */
final class TagStep implements Step {
    private final String property;
    private final byte[] propertyBytes;
    private final TextTable commonTags;
    private final @Nullable Acceptor[] byCommonTag;
    private final Function<@Nullable JsonNode, @Nullable Acceptor> byTag;

    /** {@code byTag} takes null for an absent property, and gives null if the object cannot be valid. */
    TagStep(String property, Collection<String> commonTags, Function<@Nullable JsonNode, @Nullable Acceptor> byTag) {
        this.property = property;
        this.propertyBytes = property.getBytes(UTF_8);
        this.commonTags = new TextTable(commonTags);
        this.byCommonTag = commonTags.stream().map(TextNode::valueOf).map(byTag).toArray(Acceptor[]::new);
        this.byTag = byTag;
    }

    /** Returns false for a name with half a surrogate pair, which has no bytes to look for. */
    static boolean canSeek(String property) {
        return UTF_8.newEncoder().canEncode(property);
    }

    static TagStep ofDiscriminator(Acceptors acceptors, Demand demand, Schema owner) {
        Discriminator discriminator = requireNonNull(owner.keywords().inPlace().discriminator());
        Map<Schema, Acceptor> byChoice = new HashMap<>();
        Stream.concat(
                        discriminator.choices().values().stream(),
                        Stream.of(discriminator.fallback(), discriminator.whenAbsent())
                                .filter(Objects::nonNull))
                .forEach(choice -> byChoice.put(choice, acceptors.of(demand.deciding(owner, choice))));
        return new TagStep(
                discriminator.property(),
                discriminator.choices().keySet(),
                tag -> byChoice.get(discriminator.select(tag)));
    }

    @Override
    public boolean accepts(Scan scan) {
        int start = scan.json.position();
        Acceptor chosen = scan.seek(propertyBytes) ? byNextValue(scan.json) : byTag.apply(null);
        scan.json.moveTo(start, scan.json.depth());
        return chosen != null && chosen.stepFor(JsonType.OBJECT).accepts(scan);
    }

    private @Nullable Acceptor byNextValue(JsonScanner json) {
        JsonType type = json.nextValue();
        int common = type == JsonType.STRING ? commonTags.indexOf(json) : -1;
        if (common >= 0) {
            return byCommonTag[common];
        }
        // What a container holds tells no branch from another.
        return byTag.apply(type.isContainer() ? JsonNodeFactory.instance.arrayNode() : json.scalar(type));
    }

    @Override
    public boolean accepts(JsonNode value) {
        Acceptor chosen = byTag.apply(value.get(property));
        return chosen != null && chosen.acceptsValue(value);
    }
}
