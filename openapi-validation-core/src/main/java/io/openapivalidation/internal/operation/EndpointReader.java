package io.openapivalidation.internal.operation;

import io.openapivalidation.internal.body.RequestBody;
import io.openapivalidation.internal.body.Responses;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.context.Usage;
import io.openapivalidation.internal.parameter.Location;
import io.openapivalidation.internal.parameter.Parameters;
import io.openapivalidation.internal.routing.BasePaths;
import io.openapivalidation.internal.routing.Declarations;
import io.openapivalidation.internal.routing.PathTemplate;
import io.openapivalidation.internal.security.Security;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.internal.tree.SpecVersion;
import io.openapivalidation.report.ValidationReport;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads Path Item Objects into endpoints. */
final class EndpointReader {

    enum Kind {
        PATH,
        WEBHOOK,
        CALLBACK
    }

    /** The fields of a Path Item, and the item itself if its reference cannot be followed. */
    private record PathItem(String key, Kind kind, Map<String, Node> fields, List<Node> unreadable) {}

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
        Optional<List<Node>> chain =
                document.tolerate(() -> document.schemas().files().chain(item));
        Map<String, Node> fields = new LinkedHashMap<>();
        chain.orElse(List.of(item))
                .forEach(link -> link.members().forEach(field -> fields.putIfAbsent(field.name(), field)));
        Map<String, Node> operations = new LinkedHashMap<>();
        fields.forEach((name, field) -> {
            if (Endpoint.METHOD_FIELDS.contains(name)) {
                operations.put(name.toUpperCase(Locale.ROOT), field);
            } else if (name.equals("additionalOperations")) {
                field.members().forEach(operation -> operations.put(operation.name(), operation));
            }
        });
        if (chain.isEmpty()) {
            operations.put(Endpoint.ANY_METHOD, item);
        }
        operations.forEach((method, operation) -> document.attempt(() -> endpoints.add(document.reading(usage -> {
            // An unreadable Path Item may hold further parameters for the operations beside its reference.
            List<Node> shared = chain.isEmpty() ? List.of(document.follow(item)) : List.of();
            return endpoint(new PathItem(item.name(), kind, fields, shared), method, document.follow(operation), usage);
        }))));
    }

    private Endpoint endpoint(PathItem item, String method, Node operation, Usage usage) {
        boolean served = item.kind() == Kind.PATH;
        boolean unreadable = DocumentContext.isUnreadable(operation);
        String id = operation.text("operationId", method + " " + item.key());
        List<Node> declared = new ArrayList<>(parameters(item.fields().get("parameters"), operation.get("parameters")));
        declared.addAll(unreadable ? List.of(operation) : item.unreadable());
        Set<String> catchAll = document.options().multiSegmentVariables().getOrDefault(id, Set.of());
        PathTemplate template = new PathTemplate(served ? item.key() : "/", Declarations.of(declared, catchAll));
        declared.removeIf(
                parameter -> served && !DocumentContext.isUnreadable(parameter) && isStray(parameter, template));
        warnOfBadExpressions(template, operation);
        // The document's security guards its own API; the receiver of a callback has its own.
        boolean inherits = !operation.has("security") && item.kind() != Kind.CALLBACK;
        // An unreadable operation may waive it, but only without handlers is it given the benefit of that doubt.
        inherits &= !unreadable || !document.options().securityHandlers().isEmpty();
        Security security = new Security((inherits ? document.root() : operation).get("security"), document);
        return new Endpoint(
                id,
                ValidationReport.builder().operationId(id).build(),
                method,
                item.key(),
                template,
                served ? basePaths(operation, item.fields().get("servers")) : List.of(),
                operation,
                security,
                new Parameters(operation, declared, template, security.queryKeys(), document),
                RequestBody.of(operation, declared, document),
                new Responses(operation, document),
                callbacks(operation),
                usage);
    }

    private void warnOfBadExpressions(PathTemplate template, Node operation) {
        template.placeholders().stream()
                .filter(placeholder ->
                        !placeholder.regex().isEmpty() && !template.patterns().containsKey(placeholder.name()))
                .forEach(
                        placeholder -> document.warn(
                                operation,
                                "The regular expression of {" + SafeText.name(placeholder.name())
                                        + "} in the path cannot be read, so it is not checked: correct it, and move it to the parameter's pattern."));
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
            if (DocumentContext.isUnreadable(parameter)) {
                byKey.put(parameter.toString(), parameter);
            } else if (others.contains(in) || (Location.named(in) != null && !name.isEmpty())) {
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

    /** A path parameter that the path lacks could never be sent, and would refuse every request. */
    private boolean isStray(Node parameter, PathTemplate template) {
        String name = parameter.text("name", "");
        boolean stray = parameter.text("in", "").equals("path")
                && !template.hasVariable(name)
                && template.key().pairOf(name).isEmpty();
        if (stray) {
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
            // A callback's flaws keep nothing of this operation from being checked.
            Node callback = document.reading(own -> document.follow(entry));
            if (DocumentContext.isUnreadable(callback)) {
                continue;
            }
            List<Endpoint> endpoints = new ArrayList<>();
            // It is registered before it is filled, since a callback may lead back to itself.
            List<Endpoint> known = callbacks.putIfAbsent(callback, endpoints);
            if (known == null) {
                endpoints.addAll(document.reading(own -> read(callback, Kind.CALLBACK)));
            }
            byName.put(entry.name(), known == null ? endpoints : known);
        }
        return byName;
    }
}
