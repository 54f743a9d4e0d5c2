package io.openapivalidation.servlet;

import io.openapivalidation.Operation;
import io.openapivalidation.http.Request;
import io.openapivalidation.report.ErrorCode;
import io.openapivalidation.servlet.internal.framework.Destination;
import io.openapivalidation.servlet.internal.framework.Framework;
import io.openapivalidation.servlet.internal.path.RequestPath;
import io.openapivalidation.servlet.internal.request.Requests;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Decides what a request is checked as. The document routes first. But containers and frameworks read paths more
 * leniently than documents do, so a request that may reach a guarded operation under another spelling is checked as that
 * operation.
 */
final class Targets {
    private final List<Api> apis;
    private final Framework framework;
    private final boolean guardsAny;

    Targets(List<FilterOptions> documents, Framework framework) {
        this.apis = documents.stream().map(Api::new).toList();
        this.framework = framework;
        this.guardsAny = apis.stream().anyMatch(Api::guardsAny);
    }

    boolean guardsAny() {
        return guardsAny;
    }

    boolean guards(Operation operation) {
        return apiOf(operation).plan(operation).guards();
    }

    Target of(HttpServletRequest request) {
        RequestPath path = RequestPath.of(request);
        Target target = inDocuments(request, path);
        if (isCorsPreflight(request)) {
            return target.leftAlone(Target.Kind.OUTSIDE);
        }
        if (!coveredByAny(path)) {
            return target.leftAlone(Target.Kind.EXCLUDED);
        }
        if (guardsAny && !target.isAlwaysRefused()) {
            target = underOtherSpellings(target, request, path);
        }
        if (framework.mayOverrideDocument(path.inContext()) || isInDoubt(target)) {
            target = at(framework.find(request), target);
        }
        return target.kind() == Target.Kind.OUTSIDE || target.api().covers(path)
                ? target
                : target.leftAlone(Target.Kind.EXCLUDED);
    }

    private boolean coveredByAny(RequestPath path) {
        for (Api api : apis) {
            if (api.covers(path)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isCorsPreflight(HttpServletRequest request) {
        return request.getMethod().equals("OPTIONS")
                && request.getHeader("Origin") != null
                && request.getHeader("Access-Control-Request-Method") != null;
    }

    /** Returns the first match with an operation; without one, the nearest miss. */
    private Target inDocuments(HttpServletRequest request, RequestPath path) {
        List<Target> misses = new ArrayList<>(0);
        for (String spelling : path.spellings()) {
            Request message = Requests.head(request, spelling, framework.query(request));
            for (Api api : apis) {
                Target target = Target.of(api, message, api.options().validator.route(message));
                if (target.kind() == Target.Kind.OPERATION) {
                    return target;
                }
                misses.add(target);
            }
        }
        return Collections.max(misses, Comparator.comparingInt(Targets::nearness));
    }

    /** A document that has the path and lacks the method is nearest, and then the one with the longest base path. */
    private static int nearness(Target miss) {
        if (miss.kind() == Target.Kind.OUTSIDE) {
            return -1;
        }
        if (miss.route().validateRequest(miss.message()).status() == ErrorCode.INVALID_METHOD.status()) {
            return Integer.MAX_VALUE;
        }
        return miss.options().validator.basePaths().stream()
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }

    private Target underOtherSpellings(Target sent, HttpServletRequest request, RequestPath path) {
        if (sent.operation() == null) {
            return path.lookalikes().stream()
                    .map(other -> inDocuments(request, other))
                    .filter(Targets::isGuardedOperation)
                    .findFirst()
                    .orElse(sent);
        }
        RequestPath normalPath = path.normalized();
        Target normal = normalPath == path ? sent : inDocuments(request, normalPath);
        return isGuardedOperation(normal) && !Objects.equals(normal.operation(), sent.operation())
                ? normal.ambiguous()
                : sent;
    }

    private static boolean isGuardedOperation(Target target) {
        return target.operation() != null && target.plan().guards();
    }

    /** Returns whether the request may be for a static file, or for the controller of another, guarded operation. */
    private boolean isInDoubt(Target target) {
        Operation operation = target.operation();
        if (operation == null) {
            return guardsAny || target.kind() == Target.Kind.UNKNOWN;
        }
        return guardsAny && !target.plan().request().enforces() && !framework.hasController(operation);
    }

    private Target at(Destination destination, Target byDocument) {
        if (destination.kind() == Destination.Kind.EXEMPT) {
            return byDocument.leftAlone(Target.Kind.OUTSIDE);
        }
        Operation served = destination.operation();
        if (served == null || served.equals(byDocument.operation())) {
            return byDocument;
        }
        boolean slipsPast = guards(served) && isInDoubt(byDocument) && !byDocument.isAlwaysRefused();
        if (slipsPast || destination.kind() == Destination.Kind.NAMED) {
            return Target.of(
                    apiOf(served), byDocument.message(), served.route(byDocument.message(), destination.pathValues()));
        }
        return byDocument;
    }

    private Api apiOf(Operation operation) {
        return apis.stream().filter(api -> api.has(operation)).findFirst().orElseThrow();
    }
}
