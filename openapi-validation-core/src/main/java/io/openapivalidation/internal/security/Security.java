package io.openapivalidation.internal.security;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.http.Request;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.parameter.Location;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.report.ErrorCode;
import io.openapivalidation.report.Violation;
import io.openapivalidation.spi.SecurityHandler;
import io.openapivalidation.spi.SecurityHandler.Decision;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The security requirements of one operation: any one alternative, with all of its schemes. Thread-safe. */
public final class Security {

    private record Demand(
            Scheme scheme, List<String> scopes, @Nullable SecurityHandler handler) {}

    private record Denial(Scheme scheme, Decision decision) {}

    private final List<List<Demand>> alternatives;
    private final Node node;
    private final DocumentContext document;

    public Security(Node node, DocumentContext document) {
        this.node = node;
        this.document = document;
        this.alternatives = node.elements().stream()
                .map(requirement -> requirement.members().stream()
                        .map(key -> demand(key, document))
                        .toList())
                // With the anonymous alternative last, a handler sees every credential that is sent.
                .sorted(Comparator.comparing(List::isEmpty))
                .toList();
    }

    private static Demand demand(Node key, DocumentContext document) {
        List<String> scopes =
                key.elements().stream().map(scope -> scope.json().asText()).toList();
        return new Demand(
                Scheme.named(key, document),
                scopes,
                document.options().securityHandlers().get(key.name()));
    }

    private Stream<Demand> demands() {
        return alternatives.stream().flatMap(List::stream);
    }

    public Set<String> schemeNames() {
        return demands().map(demand -> demand.scheme().name()).collect(Collectors.toSet());
    }

    /** Returns the query keys that carry credentials, which count as declared. */
    public Set<String> queryKeys() {
        return demands()
                .map(Demand::scheme)
                .filter(scheme -> scheme.location() == Location.QUERY)
                .map(Scheme::field)
                .collect(Collectors.toSet());
    }

    public void check(Request request, Findings findings) {
        Denial denial = null;
        for (List<Demand> alternative : alternatives) {
            if (firstMissing(alternative, request) == null) {
                Denial next = judge(alternative, request);
                if (next == null) {
                    return;
                }
                denial = denial == null || next.decision() == Decision.FORBIDDEN ? next : denial;
            }
        }
        if (denial != null) {
            refuse(denial, findings);
        } else if (!alternatives.isEmpty()) {
            refuseMissing(request, findings);
        }
    }

    private @Nullable Scheme firstMissing(List<Demand> alternative, Request request) {
        for (Demand demand : alternative) {
            if (demand.scheme()
                    .credentials(request, document.options().limits())
                    .isEmpty()) {
                return demand.scheme();
            }
        }
        return null;
    }

    private @Nullable Denial judge(List<Demand> alternative, Request request) {
        for (Demand demand : alternative) {
            SecurityHandler handler = demand.handler();
            if (handler == null) {
                continue;
            }
            // Of two different credentials, the application might go on to trust the one that was not judged.
            Set<String> credentials = Set.copyOf(
                    demand.scheme().credentials(request, document.options().limits()));
            Decision decision = credentials.size() > 1
                    ? Decision.UNAUTHORIZED
                    : requireNonNull(
                            handler.check(credentials.iterator().next(), demand.scopes(), request), "decision");
            if (decision != Decision.ALLOW) {
                return new Denial(demand.scheme(), decision);
            }
        }
        return null;
    }

    private void refuse(Denial denial, Findings findings) {
        String credential = SafeText.of(denial.scheme().describe().replaceFirst("^an? ", "The "), 200);
        if (denial.decision() == Decision.FORBIDDEN) {
            findings.report().status(403);
            findings.addUnruled(violation(denial.scheme(), credential + " does not permit this operation."));
        } else {
            challenge(findings);
            findings.addUnruled(violation(denial.scheme(), credential + " was not accepted; send a valid one."));
        }
    }

    private void refuseMissing(Request request, Findings findings) {
        String ways = alternatives.stream()
                .map(all -> Wording.list(
                        all.stream().map(demand -> demand.scheme().describe()).toList(), "and"))
                .distinct()
                .collect(Collectors.joining(", or "));
        Violation violation = violation(
                requireNonNull(firstMissing(alternatives.get(0), request)), "The request must carry " + ways + ".");
        if (demands().anyMatch(demand -> demand.handler() != null)) {
            findings.addUnruled(violation); // Otherwise a client would get past the handler by sending nothing.
        } else {
            findings.add(violation);
        }
        if (findings.hasErrors()) {
            challenge(findings);
        }
    }

    private void challenge(Findings findings) {
        String challenges = demands()
                .map(demand -> demand.scheme().challenge())
                .filter(challenge -> !challenge.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
        if (!challenges.isEmpty()) {
            findings.report().replyHeader("WWW-Authenticate", challenges);
        }
    }

    private Violation violation(Scheme scheme, String message) {
        return new Violation(ErrorCode.INVALID_SECURITY, scheme.pointer(), "security", message, document.specRef(node));
    }
}
