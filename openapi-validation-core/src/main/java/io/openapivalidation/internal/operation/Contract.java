package io.openapivalidation.internal.operation;

import io.openapivalidation.http.Request;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.routing.Router;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.report.ErrorCode;
import io.openapivalidation.report.Violation;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A whole document, compiled once: its endpoints and the tree that routes to them. Thread-safe. */
public final class Contract {
    private final DocumentContext document;
    private final List<Endpoint> endpoints;
    private final List<Endpoint> webhooks;
    private final Router<Endpoint> router;
    private final List<String> basePaths;

    /** Compiles a document; its flaws are in {@code document} afterwards. */
    public Contract(DocumentContext document) {
        this.document = document;
        EndpointReader reader = new EndpointReader(document);
        this.endpoints = reader.read(document.root().get("paths"), EndpointReader.Kind.PATH);
        this.webhooks = reader.read(document.root().get("webhooks"), EndpointReader.Kind.WEBHOOK);
        this.router =
                new Router<>(document.options().methodMap(), document.options().ignoreTrailingSlash());
        for (Endpoint endpoint : endpoints) {
            for (String method : methodsOf(endpoint)) {
                endpoint.basePaths()
                        .forEach(
                                base -> router.add(base, endpoint.template(), method, endpoint, endpoint.parameters()));
            }
        }
        this.basePaths = endpoints.stream()
                .flatMap(endpoint -> endpoint.basePaths().stream())
                .distinct()
                .toList();
        document.inspectSchemas();
        MissingOperations.warnings(document.root()).forEach(document::warn);
    }

    private static List<String> methodsOf(Endpoint endpoint) {
        if (!endpoint.method().equals(Endpoint.ANY_METHOD)) {
            return List.of(endpoint.method());
        }
        return Endpoint.METHOD_FIELDS.stream()
                .filter(field -> !endpoint.node().has(field))
                .map(field -> field.toUpperCase(Locale.ROOT))
                .sorted()
                .toList();
    }

    public DocumentContext document() {
        return document;
    }

    public List<Endpoint> endpoints() {
        return endpoints;
    }

    public List<Endpoint> webhooks() {
        return webhooks;
    }

    /** Returns the ids of all operations, webhooks and callbacks. */
    public Set<String> ids() {
        Set<Endpoint> all = new LinkedHashSet<>();
        Stream.concat(endpoints.stream(), webhooks.stream()).forEach(endpoint -> addWithCallbacks(endpoint, all));
        return all.stream().map(Endpoint::id).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static void addWithCallbacks(Endpoint endpoint, Set<Endpoint> all) {
        if (all.add(endpoint)) {
            endpoint.callbacks().values().forEach(list -> list.forEach(callback -> addWithCallbacks(callback, all)));
        }
    }

    public List<String> basePaths() {
        return basePaths;
    }

    public Router<Endpoint> router() {
        return router;
    }

    /** Reports a request that the router finds nothing for. */
    public void refuseRoute(Request request, Findings findings) {
        Map<String, Endpoint> methods = router.methods(request.path());
        if (methods.isEmpty()) {
            String message = "No path of the document matches this URL; " + routeAdvice(request.path()) + ".";
            findings.add(new Violation(
                    ErrorCode.INVALID_ROUTE,
                    "/request/path",
                    "paths",
                    message,
                    document.specRef(document.root().get("paths"))));
        } else {
            refuseMethod(methods.keySet(), methods.values().iterator().next(), findings);
        }
    }

    public void refuseMethod(Collection<String> allowed, Endpoint neighbour, Findings findings) {
        String message =
                "The method must be " + Wording.list(allowed, "or") + " on " + SafeText.of(neighbour.path(), 200) + ".";
        String specRef =
                document.specRef(Objects.requireNonNullElse(neighbour.node().parent(), neighbour.node()));
        findings.add(new Violation(ErrorCode.INVALID_METHOD, "/request/method", "method", message, specRef));
        if (findings.hasErrors()) {
            findings.report().replyHeader("Allow", SafeText.of(String.join(", ", allowed), 1000));
        }
    }

    /** Reports a request that is checked against an endpoint whose URL it does not have. */
    public void refuseUrl(Endpoint endpoint, String demand, Findings findings) {
        String message = "The URL must " + demand + " " + SafeText.of(endpoint.path(), 200) + ".";
        findings.add(new Violation(
                ErrorCode.INVALID_ROUTE, "/request/path", "paths", message, document.specRef(endpoint.node())));
    }

    private String routeAdvice(String path) {
        if (!router.methods(Router.withOtherEnding(path)).isEmpty()) {
            return path.endsWith("/") ? "remove the trailing slash" : "add a trailing slash";
        }
        if (!basePaths.isEmpty() && !router.isUnderBasePath(path)) {
            return "start it with " + Wording.list(basePaths, "or");
        }
        return "check its spelling";
    }
}
