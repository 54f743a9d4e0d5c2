package io.openapivalidation.internal.edit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.operation.Contract;
import io.openapivalidation.internal.schema.Schemas;
import io.openapivalidation.internal.tree.DocumentFiles;
import io.openapivalidation.internal.tree.FileLoader;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SourceFile;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** A compiled document, and a copy of its files to change. Not thread-safe. */
public final class Draft {
    private final Contract contract;
    private final Map<SourceFile, JsonNode> copies = new LinkedHashMap<>();

    public Draft(Contract contract) {
        this.contract = contract;
    }

    /** Returns the new tree of each file that differs, by its URI. */
    public Map<String, JsonNode> changedFiles() {
        Map<String, JsonNode> changed = new LinkedHashMap<>();
        copies.forEach((file, tree) -> {
            if (!tree.equals(file.root().json())) {
                changed.put(file.uri(), tree);
            }
        });
        return changed;
    }

    public Contract contract() {
        return contract;
    }

    public DocumentFiles files() {
        return schemas().files();
    }

    Schemas schemas() {
        return contract.document().schemas();
    }

    SpecVersion version() {
        return contract.document().version();
    }

    boolean isSwagger() {
        return version() == SpecVersion.V2_0;
    }

    /** Returns the copy of what is at a place, which may be missing. */
    JsonNode at(Node place) {
        return copies.computeIfAbsent(place.file(), file -> file.root().json().deepCopy())
                .at(place.pointer());
    }

    /** Edits the object at a place. An earlier edit may have moved it, and then the next round will find it again. */
    EditOutcome edit(Node place, Function<ObjectNode, EditOutcome> editor) {
        if (FileLoader.isRemote(place.file().uri())
                && !place.file().equals(files().root().file())) {
            return new EditOutcome.Declined("The rule is in a file on another host.");
        }
        return at(place) instanceof ObjectNode object ? editor.apply(object) : EditOutcome.SETTLED;
    }

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
