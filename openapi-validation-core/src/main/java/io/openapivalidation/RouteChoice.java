package io.openapivalidation;

import io.openapivalidation.http.Request;
import io.openapivalidation.internal.parameter.Selector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Chooses among the operations that fit one method and path. What a request carries says which it means; it does not get
 * a laxer operation by being invalid for that one.
 */
final class RouteChoice {
    private static final Set<RequestPart> PATH = EnumSet.of(RequestPart.PATH);

    private record Candidate(Route route, Selector selector, Selector.Fit fit) {}

    private static final Comparator<Candidate> MOST_SPECIFIC_FIRST = Comparator.comparingInt(
                    (Candidate candidate) -> -candidate.fit().met().size())
            .thenComparing(candidate -> !candidate.fit().complete())
            .thenComparingInt(candidate -> -candidate.selector().constrainedPathValues());

    private RouteChoice() {}

    /** Takes routes that each have an operation. */
    static Route among(List<Route> routes, Request request) {
        List<Operation> all =
                routes.stream().map(route -> route.operation().orElseThrow()).toList();
        Selector.Sent sent = Selector.Sent.of(
                request, all.get(0).contract().document().options().limits());
        List<Candidate> candidates = new ArrayList<>(routes.size());
        for (int i = 0; i < routes.size(); i++) {
            Selector selector = all.get(i).endpoint().parameters().selector();
            candidates.add(new Candidate(routes.get(i), selector, selector.fit(sent)));
        }
        Route chosen = choose(candidates, request);
        Operation own = chosen.operation().orElseThrow();
        return chosen.among(
                all.stream().filter(other -> !other.equals(own)).distinct().toList());
    }

    private static Route choose(List<Candidate> candidates, Request request) {
        List<Candidate> possible = narrow(
                narrow(candidates, candidate -> !candidate.fit().contradicted()),
                candidate -> candidate.route().validateRequest(request, PATH).isValid());
        List<Candidate> meant = narrow(possible, candidate -> candidate.fit().isMeant());
        List<Candidate> finalists = narrow(
                        meant,
                        candidate -> meant.stream()
                                .noneMatch(other -> other.fit().isMeant()
                                        && other.fit().overrides(candidate.fit(), candidate.selector())))
                .stream()
                .sorted(MOST_SPECIFIC_FIRST)
                .toList();
        // A request with no body may be one whose body a server has yet to read.
        Set<RequestPart> parts =
                EnumSet.range(RequestPart.PATH, request.body().isEmpty() ? RequestPart.COOKIES : RequestPart.BODY);
        return finalists.stream()
                .map(Candidate::route)
                .filter(route -> finalists.size() == 1
                        || route.validateRequest(request, parts).isValid())
                .findFirst()
                .orElse(finalists.get(0).route());
    }

    /** Keeps those that pass a test, unless none does. */
    private static List<Candidate> narrow(List<Candidate> candidates, Predicate<Candidate> test) {
        List<Candidate> passing = candidates.size() == 1
                ? candidates
                : candidates.stream().filter(test).toList();
        return passing.isEmpty() ? candidates : passing;
    }
}
