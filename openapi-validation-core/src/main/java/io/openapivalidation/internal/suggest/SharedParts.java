package io.openapivalidation.internal.suggest;

import io.openapivalidation.internal.operation.Contract;
import io.openapivalidation.internal.operation.Endpoint;
import io.openapivalidation.internal.tree.BrokenDocumentException;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells which operations an edit reaches through references. */
public final class SharedParts {
    private final Set<Node> operations;
    private final Map<Node, List<Node>> referrers = new HashMap<>();

    public SharedParts(Contract contract) {
        DocumentFiles files = contract.document().schemas().files();
        this.operations = contract.endpoints().stream().map(Endpoint::node).collect(Collectors.toSet());
        files.loaded().forEach(file -> index(file.root(), files));
    }

    private void index(Node node, DocumentFiles files) {
        if (node.json().path("$ref").isTextual()) {
            try {
                referrers
                        .computeIfAbsent(files.resolve(node.get("$ref")), target -> new ArrayList<>())
                        .add(node);
            } catch (BrokenDocumentException noPointer) {
                // It dangles, or names an anchor: the count is only advice.
            }
        }
        Stream.concat(node.members().stream(), node.elements().stream())
                .filter(child -> child.json().isContainerNode())
                .forEach(child -> index(child, files));
    }

    /** Returns a sentence for a place that is used more than once; else the empty string. */
    public String caution(Node place) {
        Set<Node> reached = new HashSet<>();
        Deque<Node> waiting = new ArrayDeque<>(List.of(place));
        int references = 0;
        for (Node node = place; node != null; node = node.parent()) {
            references += referrers.getOrDefault(node, List.of()).size();
        }
        while (!waiting.isEmpty()) {
            for (Node node = waiting.remove(); node != null && reached.add(node); node = node.parent()) {
                waiting.addAll(referrers.getOrDefault(node, List.of()));
            }
        }
        reached.retainAll(operations);
        if (reached.size() > 1) {
            return "It is shared by " + reached.size() + " operations.";
        }
        return references > 1 ? "It is shared by " + references + " references." : "";
    }
}
