package io.openapivalidation.enforcement.internal.routing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.Operation;
import io.openapivalidation.Route;
import io.openapivalidation.enforcement.EnforcementOptions;
import io.openapivalidation.enforcement.internal.binding.ControllerBinding;
import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.enforcement.internal.path.RequestPath;
import io.openapivalidation.http.Request;
import io.openapivalidation.report.ErrorCode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a request is checked as. The document routes first. But containers and frameworks read paths more
 * leniently than documents do, so a request that may reach a guarded operation under another spelling is checked as that
 * operation.
 */
public final class TargetFinder {
    private static final Pattern SHARED_SEGMENT = Pattern.compile("}[^/?#]*\\{(?![?&#])");

    private final List<CoveredDocument> documents;
    private final ApplicationRoutes routes;
    private final boolean guardsAny;

    /** Those with several variables in a segment, which a router may split in another place than their schemas do. */
    private final Set<Operation> splitByRouter;

    /**
     * What the documents say about a request. The application's router is asked apart, since it may answer later.
     *
     * @param needsDestination whether {@link #settle} needs the router's word; a good request is spared that
     */
    public record Guess(ExchangeTarget target, RequestPath path, boolean needsDestination) {}

    public TargetFinder(List<EnforcementOptions> options, ApplicationRoutes routes) {
        this.documents = options.stream().map(CoveredDocument::new).toList();
        this.routes = routes;
        this.splitByRouter = options.stream()
                .flatMap(document -> document.validator().operations().stream())
                .filter(operation -> SHARED_SEGMENT.matcher(operation.path()).find())
                .collect(Collectors.toSet());
        this.guardsAny = documents.stream().anyMatch(document -> document.hasPlan(ExchangePlan::guards));
    }

    public boolean guardsAny() {
        return guardsAny;
    }

    /** Returns whether the bodies of any operation are enforced. */
    public boolean holdsBackAny() {
        return documents.stream().anyMatch(document -> document.hasPlan(ExchangePlan::holdsBack));
    }

    public boolean guards(Operation operation) {
        return documentOf(operation).plan(operation).guards();
    }

    /** Returns the target of a call that the application makes. Any URL should be the document's, and every part is sampled alike. */
    public ExchangeTarget ofCall(Request request, Route route) {
        CoveredDocument document = documents.get(0);
        Operation operation = route.operation().orElse(null);
        ExchangePlan.Sampling requests = document.plan(null).request();
        ExchangePlan plan = operation == null
                ? document.plan(null)
                : new ExchangePlan(
                        requests,
                        requests,
                        ExchangePlan.of(operation, document.options()).response());
        return new ExchangeTarget(
                operation == null ? ExchangeTarget.Kind.UNKNOWN : ExchangeTarget.Kind.OPERATION,
                document,
                request,
                route,
                plan,
                ControllerBinding.UNKNOWN);
    }

    public Guess guess(IncomingRequest request) {
        RequestPath path = request.path();
        ExchangeTarget target = inDocuments(request, path);
        if (isCorsPreflight(request)) {
            return new Guess(target.leftAlone(ExchangeTarget.Kind.OUTSIDE), path, false);
        }
        if (!coveredByAny(path)) {
            return new Guess(target.leftAlone(ExchangeTarget.Kind.EXCLUDED), path, false);
        }
        if (guardsAny && !target.isAlwaysRefused()) {
            target = underOtherSpellings(target, request, path);
        }
        Operation operation = target.operation();
        return new Guess(
                target,
                path,
                routes.mayOverrideDocument(path.inContext())
                        || isInDoubt(target)
                        || (operation != null
                                && (routes.hasSeveralBindings(operation) || splitByRouter.contains(operation))));
    }

    /** Returns the target, given where the router would send the request, or null if the guess does not need that. */
    public ExchangeTarget settle(Guess guess, @Nullable Destination destination) {
        ExchangeTarget target = destination == null ? guess.target() : at(destination, guess.target());
        if (target.kind() != ExchangeTarget.Kind.OUTSIDE && !target.document().covers(guess.path())) {
            return target.leftAlone(ExchangeTarget.Kind.EXCLUDED);
        }
        Operation operation = target.operation();
        if (operation == null) {
            return target;
        }
        return target.boundBy(
                destination != null && operation.equals(destination.operation())
                        ? destination.binding()
                        : routes.bindingOf(operation));
    }

    private boolean coveredByAny(RequestPath path) {
        for (CoveredDocument document : documents) {
            if (document.covers(path)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isCorsPreflight(IncomingRequest request) {
        return request.method().equals("OPTIONS")
                && request.hasHeader("Origin")
                && request.hasHeader("Access-Control-Request-Method");
    }

    /** Returns the first match with an operation; without one, the nearest miss. */
    private ExchangeTarget inDocuments(IncomingRequest request, RequestPath path) {
        List<ExchangeTarget> misses = new ArrayList<>(0);
        for (String spelling : path.spellings()) {
            Request message = request.head(spelling);
            for (CoveredDocument document : documents) {
                ExchangeTarget target = ExchangeTarget.of(
                        document, message, document.options().validator().route(message));
                if (target.kind() == ExchangeTarget.Kind.OPERATION) {
                    return target;
                }
                misses.add(target);
            }
        }
        return Collections.max(misses, Comparator.comparingInt(TargetFinder::nearness));
    }

    /** A document that has the path and lacks the method is nearest, and then the one with the longest base path. */
    private static int nearness(ExchangeTarget miss) {
        if (miss.kind() == ExchangeTarget.Kind.OUTSIDE) {
            return -1;
        }
        if (miss.route().validateRequest(miss.message()).status() == ErrorCode.INVALID_METHOD.status()) {
            return Integer.MAX_VALUE;
        }
        return miss.options().validator().basePaths().stream()
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }

    private ExchangeTarget underOtherSpellings(ExchangeTarget sent, IncomingRequest request, RequestPath path) {
        Operation operation = sent.operation();
        if (operation == null || (operation.spansSegments() && !sent.plan().guards() && path.hasEncodedSeparator())) {
            return path.lookalikes().stream()
                    .map(other -> inDocuments(request, other))
                    .filter(TargetFinder::isGuardedOperation)
                    .findFirst()
                    .orElse(sent);
        }
        if (repeatsWhatChoseIt(sent)) {
            return sent.route().alternatives().stream()
                    .filter(this::guards)
                    .findFirst()
                    .map(guarded -> ExchangeTarget.of(
                                    sent.document(), sent.message(), guarded.route(sent.message(), Map.of()))
                            .ambiguous())
                    .orElse(sent);
        }
        RequestPath normalPath = path.normalized();
        ExchangeTarget normal = normalPath == path ? sent : inDocuments(request, normalPath);
        return isGuardedOperation(normal) && !Objects.equals(normal.operation(), sent.operation())
                ? normal.ambiguous()
                : sent;
    }

    /** With {@code ?action=purge&action=list}, the document may choose by one value and the application by the other. */
    private static boolean repeatsWhatChoseIt(ExchangeTarget sent) {
        return !sent.route().alternatives().isEmpty()
                && FormText.decode(sent.message().query(), UTF_8).entrySet().stream()
                        .anyMatch(parameter -> parameter.getValue().size() > 1
                                && sent.route().alternatives().stream()
                                        .anyMatch(other -> Stream.of("?", "&")
                                                .anyMatch(mark -> other.path().contains(mark + parameter.getKey() + "=")
                                                        && !other.path().contains(mark + parameter.getKey() + "={"))));
    }

    private static boolean isGuardedOperation(ExchangeTarget target) {
        return target.operation() != null && target.plan().guards();
    }

    /** Returns whether the request may be for a static file, or for the controller of another, guarded operation. */
    private boolean isInDoubt(ExchangeTarget target) {
        Operation operation = target.operation();
        if (operation == null) {
            return guardsAny || target.kind() == ExchangeTarget.Kind.UNKNOWN;
        }
        return guardsAny && !target.plan().request().enforces() && !routes.hasController(operation);
    }

    private ExchangeTarget at(Destination destination, ExchangeTarget byDocument) {
        if (destination.kind() == Destination.Kind.EXEMPT) {
            return byDocument.leftAlone(ExchangeTarget.Kind.OUTSIDE);
        }
        Operation served = destination.operation();
        if (served == null) {
            return byDocument;
        }
        if (served.equals(byDocument.operation())) {
            boolean splitOtherwise =
                    splitByRouter.contains(served) && byDocument.kind() == ExchangeTarget.Kind.OPERATION;
            return splitOtherwise
                    ? ExchangeTarget.of(
                            byDocument.document(),
                            byDocument.message(),
                            served.route(byDocument.message(), destination.pathValues()))
                    : byDocument;
        }
        boolean slipsPast = guards(served) && isInDoubt(byDocument) && !byDocument.isAlwaysRefused();
        if (slipsPast || destination.kind() == Destination.Kind.NAMED) {
            return ExchangeTarget.of(
                    documentOf(served),
                    byDocument.message(),
                    served.route(byDocument.message(), destination.pathValues()));
        }
        return byDocument;
    }

    private CoveredDocument documentOf(Operation operation) {
        return documents.stream()
                .filter(document -> document.has(operation))
                .findFirst()
                .orElseThrow();
    }
}
