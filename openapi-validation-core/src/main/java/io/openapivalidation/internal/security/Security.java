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
import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.Violation;
import io.openapivalidation.spi.SecurityHandler;
import io.openapivalidation.spi.SecurityHandler.Decision;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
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

    /** An alternative with schemes that cannot be read, of which only the others can be checked. */
    private record Partial(List<Demand> readable, List<String> unreadable) {}

    private final List<List<Demand>> alternatives = new ArrayList<>();
    private final List<Partial> partials = new ArrayList<>(0);
    private final Set<String> schemeNames = new LinkedHashSet<>();
    private final boolean judged;
    private final Node node;
    private final DocumentContext document;

    public Security(Node node, DocumentContext document) {
        this.node = node;
        this.document = document;
        for (Node requirement : node.elements()) {
            List<Demand> readable = new ArrayList<>();
            List<String> unreadable = new ArrayList<>();
            for (Node key : requirement.members()) {
                schemeNames.add(key.name());
                document.tolerate(() -> demand(key, document))
                        .ifPresentOrElse(readable::add, () -> unreadable.add(key.name()));
            }
            if (unreadable.isEmpty()) {
                alternatives.add(readable);
            } else {
                partials.add(new Partial(readable, unreadable));
            }
        }
        // With the anonymous alternative last, a handler sees every credential that is sent.
        alternatives.sort(Comparator.comparing(List::isEmpty));
        this.judged = !Collections.disjoint(
                schemeNames, document.options().securityHandlers().keySet());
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
        return Stream.concat(alternatives.stream(), partials.stream().map(Partial::readable))
                .flatMap(List::stream);
    }

    /** Returns the names of all schemes, in the document's order. */
    public Set<String> schemeNames() {
        return Collections.unmodifiableSet(schemeNames);
    }

    /** Returns the names of the schemes whose credentials a handler could be given. */
    public Set<String> readableSchemeNames() {
        return demands().map(demand -> demand.scheme().name()).collect(Collectors.toSet());
    }

    public boolean hasHandler() {
        return judged;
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
        } else if (!partials.isEmpty()) {
            checkPartials(request, findings);
        } else if (!alternatives.isEmpty()) {
            refuseMissing(alternatives, request, findings);
        }
    }

    /** Where a handler guards the operation, an alternative that cannot be checked must not lead past it. */
    private void checkPartials(Request request, Findings findings) {
        List<List<Demand>> readable = partials.stream().map(Partial::readable).toList();
        if (!judged && readable.stream().anyMatch(demands -> firstMissing(demands, request) == null)) {
            findings.unchecked(UncheckedReason.DOCUMENT_FLAW);
        } else if (!judged || !alternatives.isEmpty()) {
            refuseMissing(alternatives.isEmpty() ? readable : alternatives, request, findings);
        } else {
            String message = "The credentials cannot be checked until the document defines the security scheme "
                    + SafeText.name(partials.get(0).unreadable().get(0)) + " correctly.";
            findings.unchecked(UncheckedReason.DOCUMENT_FLAW);
            findings.addUnruled(
                    new Violation(ErrorCode.INVALID_SECURITY, "/request", "security", message, document.specRef(node)));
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

    private void refuseMissing(List<List<Demand>> offered, Request request, Findings findings) {
        String ways = offered.stream()
                .map(all -> Wording.list(
                        all.stream().map(demand -> demand.scheme().describe()).toList(), "and"))
                .distinct()
                .collect(Collectors.joining(", or "));
        Violation violation = violation(
                requireNonNull(firstMissing(offered.get(0), request)), "The request must carry " + ways + ".");
        if (judged) {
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
