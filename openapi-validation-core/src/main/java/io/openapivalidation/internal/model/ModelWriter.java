package io.openapivalidation.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.openapivalidation.internal.tree.FileLoader;
import io.openapivalidation.internal.tree.Flaw;
import io.openapivalidation.internal.tree.SourceFile;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a swagger model, or a part of one, as a tree of one version, and notes what has no place there. Not thread-safe. */
public final class ModelWriter {
    private static final ObjectMapper V3_0 = Json.mapper().copy().registerModule(NullDefaults.module());
    private static final ObjectMapper V3_1 = Json31.mapper().copy().registerModule(NullDefaults.module());

    /** What {@code new OpenAPI(SpecVersion.V31)} holds until its version is set. */
    private static final String UNSET_VERSION = "3.0.1";

    private final boolean old;
    private final ModelWalk own;
    private final ModelWalk other;
    private final List<Flaw> losses = new ArrayList<>();

    public ModelWriter(boolean old) {
        this.old = old;
        this.own = new ModelWalk(old ? V3_0 : V3_1);
        this.other = new ModelWalk(old ? V3_1 : V3_0);
    }

    /** Returns a whole model as a file, whose flaws are the losses. */
    public static SourceFile fileOf(OpenAPI model) {
        boolean unset = model.getSpecVersion() == SpecVersion.V31 && UNSET_VERSION.equals(model.getOpenapi());
        ModelWriter writer =
                new ModelWriter(!unset && String.valueOf(model.getOpenapi()).startsWith("3.0"));
        ObjectNode tree = (ObjectNode) writer.write(model, "");
        return SourceFile.of(
                FileLoader.IN_MEMORY, "openapi", unset ? tree.put("openapi", "3.1.0") : tree, writer.losses);
    }

    public static boolean isModel(Object value) {
        return ModelWalk.isModel(value);
    }

    /** Takes also the place that the part will have in its document. */
    public JsonNode write(Object model, String pointer) {
        JsonNode tree = (old ? V3_0 : V3_1).valueToTree(model);
        own.walk(model, tree, pointer, this::complete);
        return tree;
    }

    public List<Flaw> losses() {
        return losses;
    }

    private void complete(Object model, ObjectNode tree, String pointer) {
        Set<String> lost = new LinkedHashSet<>();
        other.fields(model).forEach((name, value) -> {
            if (saysAnything(value)) {
                lost.add(name);
            }
        });
        if (!(old && model instanceof Schema && tree.has("$ref"))) {
            lost.removeAll(own.fields(model).keySet());
        }
        if (model instanceof Schema<?> schema) {
            SchemaSpelling spelling = new SchemaSpelling(schema, tree);
            lost.removeAll(old ? spelling.writeAs30(V3_0) : spelling.writeAs31());
        }
        lost.removeIf(tree::has);
        for (String name : lost) {
            losses.add(new Flaw(
                    "openapi",
                    0,
                    pointer,
                    "The model's " + name + " is left out, because OpenAPI " + (old ? "3.0" : "3.1")
                            + " has no place for it here: remove it, or make the model's version "
                            + (old ? "3.1.0." : "3.0.4.")));
        }
    }

    private static boolean saysAnything(Object value) {
        return !value.equals(false)
                && !(value instanceof Collection<?> list && list.isEmpty())
                && !(value instanceof Map<?, ?> map && map.isEmpty());
    }
}
