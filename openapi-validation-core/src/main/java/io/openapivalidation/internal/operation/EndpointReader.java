package io.openapivalidation.internal.operation;

import io.openapivalidation.internal.body.RequestBody;
import io.openapivalidation.internal.body.Responses;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.parameter.Location;
import io.openapivalidation.internal.parameter.Parameters;
import io.openapivalidation.internal.routing.BasePaths;
import io.openapivalidation.internal.routing.PathTemplate;
import io.openapivalidation.internal.security.Security;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads Path Item Objects into endpoints. */
final class EndpointReader {

    enum Kind {
        PATH,
        WEBHOOK,
        CALLBACK
    }

    private final DocumentContext document;
    private final Map<Node, List<Endpoint>> callbacks = new HashMap<>();

    EndpointReader(DocumentContext document) {
        this.document = document;
    }

    /** Reads a map of Path Items. */
    List<Endpoint> read(Node pathItems, Kind kind) {
        List<Endpoint> endpoints = new ArrayList<>();
        for (Node item : pathItems.members()) {
            if (!item.name().startsWith("x-") || kind == Kind.WEBHOOK) {
                document.attempt(() -> readItem(item, kind, endpoints));
            }
        }
        return endpoints;
    }

    private void readItem(Node item, Kind kind, List<Endpoint> endpoints) {
        // The fields beside a Path Item's $ref add to those of its target.
        Map<String, Node> fields = new LinkedHashMap<>();
        document.schemas()
                .files()
                .chain(item)
                .forEach(link -> link.members().forEach(field -> fields.putIfAbsent(field.name(), field)));
        Map<String, Node> operations = new LinkedHashMap<>();
        fields.forEach((name, field) -> {
            if (Endpoint.METHOD_FIELDS.contains(name)) {
                operations.put(name.toUpperCase(Locale.ROOT), field);
            } else if (name.equals("additionalOperations")) {
                field.members().forEach(operation -> operations.put(operation.name(), operation));
            }
        });
        operations.forEach((method, operation) -> document.attempt(
                () -> endpoints.add(endpoint(item.name(), fields, method, document.follow(operation), kind))));
    }

    private Endpoint endpoint(String path, Map<String, Node> item, String method, Node operation, Kind kind) {
        boolean served = kind == Kind.PATH;
        Collection<Node> declared = parameters(item.get("parameters"), operation.get("parameters"));
        PathTemplate template =
                new PathTemplate(served ? path : "/", styled(declared, "matrix"), styled(declared, "label"));
        declared.removeIf(parameter -> isStray(parameter, template, served));
        // The document's security guards its own API; the receiver of a callback has its own.
        boolean inherits = !operation.has("security") && kind != Kind.CALLBACK;
        Security security = new Security((inherits ? document.root() : operation).get("security"), document);
        return new Endpoint(
                operation.text("operationId", method + " " + path),
                method,
                path,
                template,
                served ? basePaths(operation, item.get("servers")) : List.of(),
                operation,
                security,
                new Parameters(operation, declared, security.queryKeys(), document),
                RequestBody.of(operation, declared, document),
                new Responses(operation, document),
                callbacks(operation));
    }

    private Collection<Node> parameters(@Nullable Node shared, Node own) {
        Map<String, Node> byKey = new LinkedHashMap<>();
        for (Node entry : Stream.concat(Stream.ofNullable(shared), Stream.of(own))
                .flatMap(list -> list.elements().stream())
                .toList()) {
            Node parameter = document.follow(entry);
            String in = parameter.text("in", "");
            String name = parameter.text("name", "");
            Set<String> others =
                    document.version() == SpecVersion.V2_0 ? Set.of("body", "formData") : Set.of("querystring");
            if (others.contains(in) || (Location.named(in) != null && !name.isEmpty())) {
                byKey.put(
                        in + " "
                                + (in.equals("header") ? name.toLowerCase(Locale.ROOT) : in.equals("body") ? "" : name),
                        parameter);
            } else {
                document.warn(
                        parameter,
                        "This parameter is not checked: give it a name, and an \"in\" that this version has.");
            }
        }
        return byKey.values();
    }

    private static Set<String> styled(Collection<Node> parameters, String style) {
        return parameters.stream()
                .filter(parameter -> parameter.text("in", "").equals("path")
                        && parameter.text("style", "").equals(style))
                .map(parameter -> parameter.text("name", ""))
                .collect(Collectors.toSet());
    }

    /** A path parameter that the path lacks could never be sent, and would refuse every request. */
    private boolean isStray(Node parameter, PathTemplate template, boolean served) {
        boolean stray = parameter.text("in", "").equals("path") && !template.hasVariable(parameter.text("name", ""));
        if (stray && served) {
            document.warn(parameter, "This path parameter is not in the path, so it is not checked: correct its name.");
        }
        return stray;
    }

    private List<String> basePaths(Node operation, @Nullable Node itemServers) {
        if (document.options().basePaths() != null) {
            return document.options().basePaths();
        }
        if (document.version() == SpecVersion.V2_0) {
            return List.of(BasePaths.normalize(document.root().text("basePath", "")));
        }
        return Stream.of(operation.get("servers"), itemServers, document.root().get("servers"))
                .filter(servers -> servers != null && !servers.elements().isEmpty())
                .findFirst()
                .map(servers -> BasePaths.of(servers.elements()))
                .orElse(List.of(""));
    }

    private Map<String, List<Endpoint>> callbacks(Node operation) {
        Map<String, List<Endpoint>> byName = new LinkedHashMap<>();
        for (Node entry : operation.get("callbacks").members()) {
            Node callback = document.follow(entry);
            List<Endpoint> endpoints = new ArrayList<>();
            // It is registered before it is filled, since a callback may lead back to itself.
            List<Endpoint> known = callbacks.putIfAbsent(callback, endpoints);
            if (known == null) {
                endpoints.addAll(read(callback, Kind.CALLBACK));
            }
            byName.put(entry.name(), known == null ? endpoints : known);
        }
        return byName;
    }
}
