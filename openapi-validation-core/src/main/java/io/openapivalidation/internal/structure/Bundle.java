package io.openapivalidation.internal.structure;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.openapivalidation.internal.text.Pointers;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes one tree of a document in several files. A reference that leads nowhere stays as it is. */
public final class Bundle {
    private static final String FOLDER = "/x-bundled";

    private final Node root;
    private final ReferenceSurvey survey;
    private final boolean severalFiles;

    /** The pointer to the components of each type; whatever has none goes to the folder. */
    private final Map<String, String> sections;

    /** The objects with a {@code $ref} whose target is written in their place. */
    private final Set<Node> inlined = new HashSet<>();

    /** Where each part of another file stands in the bundle. */
    private final Map<Node, String> homes = new HashMap<>();

    private final Set<String> taken = new HashSet<>();
    private final Deque<Node> pending = new ArrayDeque<>();

    private Bundle(DocumentFiles files, Map<String, String> sections) {
        this.root = files.root();
        this.survey = ReferenceSurvey.of(files);
        this.severalFiles = survey.targets.values().stream().anyMatch(survey::isForeign);
        this.sections = sections;
    }

    /** Returns a tree to show, with what other files lend it under {@code x-bundled}. */
    public static ObjectNode of(DocumentFiles files) {
        Bundle bundle = new Bundle(files, Map.of());
        // Many tools list only the operations that stand in the path itself.
        files.root().get("paths").members().forEach(item -> bundle.inlineChain(item, target -> true));
        return bundle.build();
    }

    /** Starts a bundle to publish, in which what other files lend it stands among the components. */
    public static Bundle intoComponents(DocumentFiles files) {
        SpecVersion version = SpecVersion.of(files.root());
        boolean old = version == SpecVersion.V2_0;
        Map<String, String> sections = new HashMap<>();
        requireNonNull(new Grammar(version).kind(old ? Grammar.DOCUMENT : "Components"))
                .fields()
                .forEach((name, field) -> {
                    if (field.type().startsWith("{")) {
                        sections.put(field.type().replaceAll("[{}]", ""), (old ? "/" : "/components/") + name);
                    }
                });
        return new Bundle(files, sections);
    }

    /** Returns what would keep the bundle from meaning what the files mean. */
    public List<Flaw> obstacles() {
        return Stream.concat(survey.broken.stream(), severalFiles ? survey.immovable.stream() : Stream.empty())
                .toList();
    }

    /** Returns the bundle. Call it once. */
    public JsonNode tree() {
        if (!severalFiles) {
            return root.json();
        }
        Map<Node, Long> uses = survey.targets.values().stream()
                .collect(Collectors.groupingBy(target -> target, Collectors.counting()));
        // A second copy of a Path Item would repeat its operations' ids.
        root.get("paths")
                .members()
                .forEach(item ->
                        inlineChain(item, target -> survey.isForeign(target) && uses.getOrDefault(target, 0L) == 1));
        sections.values().forEach(section -> root.at(section).members().forEach(this::inlineComponent));
        survey.neighbours.forEach(this::pointerTo);
        return build();
    }

    private void inlineChain(Node item, Predicate<Node> movable) {
        Node target = survey.targets.get(item.get("$ref"));
        if (target != null && target.json().isObject() && movable.test(target) && inlined.add(item)) {
            inlineChain(target, movable);
        }
    }

    /** A component that only points to another file takes its target in, unless a discriminator may need both names. */
    private void inlineComponent(Node component) {
        Node target = survey.targets.get(component.get("$ref"));
        if (target != null
                && survey.isForeign(target)
                && component.json().size() == 1
                && !homes.containsKey(target)
                && (!isNamedSchema(target)
                        || (nameOf(target).equals(component.name()) && !target.has("x-discriminator-value")))) {
            homes.put(target, component.pointer());
            inlined.add(component);
        }
    }

    private boolean isNamedSchema(Node target) {
        return survey.discriminates() && Grammar.SCHEMA.equals(survey.types.get(target));
    }

    private ObjectNode build() {
        ObjectNode tree = (ObjectNode) copy(root);
        while (!pending.isEmpty()) {
            Node target = pending.poll();
            List<String> steps = Pointers.steps(requireNonNull(homes.get(target)));
            String name = steps.get(steps.size() - 1);
            JsonNode borrowed = copy(target);
            if (isNamedSchema(target) && !name.equals(nameOf(target)) && borrowed instanceof ObjectNode schema) {
                schema.putIfAbsent("x-discriminator-value", TextNode.valueOf(nameOf(target)));
            }
            ObjectNode section = tree;
            for (String step : steps.subList(0, steps.size() - 1)) {
                section = section.get(step) instanceof ObjectNode known ? known : section.putObject(step);
            }
            section.set(name, borrowed);
        }
        return tree;
    }

    private JsonNode copy(Node node) {
        Node target = survey.targets.get(node);
        if (target != null) {
            return TextNode.valueOf("#" + pointerTo(target).replace("%", "%25"));
        }
        if (node.json().isArray()) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(node.elements().stream().map(this::copy).toList());
        }
        if (!node.json().isObject()) {
            return node.json();
        }
        boolean inline = inlined.contains(node);
        JsonNode start = inline
                ? copy(requireNonNull(survey.targets.get(node.get("$ref"))))
                : JsonNodeFactory.instance.objectNode();
        if (start instanceof ObjectNode object) {
            node.members().stream()
                    .filter(member -> !(inline && member.name().equals("$ref")) && !isIdentifier(node, member))
                    .forEach(member -> object.set(member.name(), copy(member)));
        }
        return start;
    }

    /** Every reference becomes a pointer from the top, which an identifier would give another base. */
    private boolean isIdentifier(Node object, Node member) {
        return severalFiles
                && survey.immovable.isEmpty()
                && (member.name().equals("$id") || member.name().equals("$anchor"))
                && survey.schemaNodes.contains(object);
    }

    private String pointerTo(Node target) {
        return survey.isForeign(target) ? homes.computeIfAbsent(target, this::newHome) : target.pointer();
    }

    private String newHome(Node target) {
        String section =
                survey.wouldBecomeAChild(target) ? FOLDER : sections.getOrDefault(survey.types.get(target), FOLDER);
        String base = Pointers.child(section, nameOf(target).replaceAll("[^\\w.-]|^$", "_"));
        String home = base;
        for (int number = 2; root.at(home).exists() || !taken.add(home); number++) {
            home = base + number;
        }
        pending.add(target);
        return home;
    }

    /** This is also the name by which a discriminator knows a schema. */
    private static String nameOf(Node target) {
        return target.parent() == null ? target.file().name().replaceAll("^.*/|\\.[a-z]+$", "") : target.name();
    }
}
