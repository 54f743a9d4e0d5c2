package io.openapivalidation.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;

/** Writes seeded bodies for the schemas of {@code generated.yaml}. */
final class GeneratedBodies {
    private static final List<String> TOPICS =
            List.of("account billing shipping support profile device partner invoice contract campaign".split(" "));
    private static final List<String> WORDS =
            List.of("order parcel garden kettle spring invoice window second river market".split(" "));
    private static final List<String> FOREIGN_WORDS =
            List.of("Grüße café São Zürich доставка заказ 注文 配送 naïve 🌲 order parcel".split(" "));

    private final Random random = new Random(1);
    private final JsonNodeFactory json = JsonNodeFactory.instance;

    /** 90 properties in another order than the document's, pretty-printed, with URIs and text beyond ASCII. */
    String profile() {
        ObjectNode profile = json.objectNode();
        for (String topic : TOPICS) {
            profile.put(topic + "Id", uuid())
                    .put(
                            topic + "Url",
                            "https://" + topic + ".example.com/" + any(WORDS) + "/" + random.nextInt(99_999) + "?tab="
                                    + any(WORDS))
                    .put(topic + "DisplayName", phrase(FOREIGN_WORDS, 2))
                    .put(topic + "Description", phrase(FOREIGN_WORDS, 8))
                    .put(topic + "UpdatedAt", instant())
                    .put(topic + "State", any(List.of("draft", "active", "suspended", "closed")))
                    .put(topic + "Count", random.nextInt(5000))
                    .put(topic + "Balance", random.nextInt(1_000_000) / 100.0)
                    .put(topic + "Verified", random.nextBoolean());
        }
        return shuffle(profile).toPrettyString();
    }

    /** Nested choices with no discriminator, told apart by a one-value enum that comes last. */
    ObjectNode block(int levels) {
        ObjectNode block = json.objectNode();
        String kind = any(levels > 0 ? List.of("section", "columns") : List.of("paragraph", "picture", "button"));
        switch (kind) {
            case "section" -> block.put("title", phrase(WORDS, 2));
            case "columns" -> block.put("gap", random.nextInt(40));
            case "paragraph" -> block.put("text", phrase(WORDS, 6)).put("bold", random.nextBoolean());
            case "picture" -> block.put("source", any(WORDS) + ".png").put("width", 1 + random.nextInt(2000));
            default -> block.put("text", phrase(WORDS, 2)).put("action", any(WORDS));
        }
        for (int i = 0; levels > 0 && i < 3; i++) {
            block.withArrayProperty("children").add(block(levels - 1));
        }
        return block.put("kind", kind);
    }

    /** The same, but one leaf at the lowest level has a text that is a number. */
    ObjectNode driftedBlock(int levels) {
        ObjectNode root = block(levels);
        JsonNode leaf = root;
        while (leaf.has("children")) {
            leaf = leaf.get("children").get(1);
        }
        ((ObjectNode) leaf).put(leaf.has("text") ? "text" : "source", 7);
        return root;
    }

    /** Maps of maps of strings. */
    ObjectNode translations() {
        ObjectNode all = json.objectNode();
        for (String topic : TOPICS) {
            for (int i = 0; i < 20; i++) {
                all.withObjectProperty(topic).put(any(WORDS) + "." + any(WORDS) + i, phrase(WORDS, 1 + i % 4));
            }
        }
        return all;
    }

    /** 100 rows, of which the last ones have drifted from the document, each in one of four common ways. */
    ObjectNode members(int drifted) {
        ObjectNode page = json.objectNode();
        for (int i = 0; i < 100; i++) {
            ObjectNode member = page.withArrayProperty("items")
                    .addObject()
                    .put("id", uuid())
                    .put("email", any(WORDS) + i + "@example.com")
                    .put("name", phrase(WORDS, 2))
                    .put("role", any(List.of("owner", "editor", "viewer")))
                    .put("createdAt", instant())
                    .put("logins", random.nextInt(900))
                    .put("active", random.nextBoolean());
            member.putArray("teams").add(any(TOPICS)).add(any(TOPICS));
            member.putObject("address")
                    .put("street", phrase(WORDS, 2))
                    .put("city", any(WORDS))
                    .put("country", "DE");
            if (i >= 100 - drifted) {
                switch (i % 4) {
                    case 0 -> member.put("role", "auditor");
                    case 1 -> member.remove("email");
                    case 2 -> member.put("logins", "17");
                    default -> member.withObjectProperty("address").putNull("street");
                }
            }
        }
        return page.put("total", 1370);
    }

    /** 100 rows that no order of properties foretells: each has its own, and lacks some optional ones. */
    ObjectNode irregularMembers() {
        ObjectNode page = members(0);
        for (JsonNode member : page.get("items")) {
            List<String> optional = List.of("logins", "active", "teams", "address");
            ((ObjectNode) member).remove(List.of(any(optional), any(optional)));
            shuffle((ObjectNode) member);
        }
        return page;
    }

    private ObjectNode shuffle(ObjectNode object) {
        List<Map.Entry<String, JsonNode>> properties =
                new ArrayList<>(object.deepCopy().properties());
        Collections.shuffle(properties, random);
        object.removeAll();
        properties.forEach(property -> object.set(property.getKey(), property.getValue()));
        return object;
    }

    private String uuid() {
        return new UUID(random.nextLong(), random.nextLong()).toString();
    }

    private String instant() {
        return Instant.ofEpochSecond(1_700_000_000L + random.nextInt(50_000_000))
                .toString();
    }

    private String phrase(List<String> words, int count) {
        return Documents.joined(count, " ", i -> any(words));
    }

    private String any(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
