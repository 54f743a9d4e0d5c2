package io.openapivalidation.internal.suggest;

import io.openapivalidation.internal.edit.NewPath;
import io.openapivalidation.internal.operation.Contract;
import io.openapivalidation.internal.tally.Origin;
import io.openapivalidation.internal.tally.RouteTally;
import io.openapivalidation.internal.tally.Tally;
import io.openapivalidation.internal.tally.ViolationGroup;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The calls that one new operation would describe.
 *
 * @param route the method and the template; or the URL's path, if no template can be made of it
 * @param paths empty if no template can be made
 */
record UndocumentedCalls(String route, String method, List<NewPath> paths, List<ViolationGroup> messages, long count) {
    private static final int MIN_WORDS_FOR_A_VARIABLE = 3;

    static List<UndocumentedCalls> in(List<Tally> tallies, Contract contract) {
        List<UndocumentedCalls> byTemplate = joined(tallies.stream()
                .flatMap(tally -> tally.routes().stream())
                .filter(route -> route.key().served())
                .map(route -> of(route, contract)));
        List<UndocumentedCalls> templates =
                Stream.concat(byTemplate.stream(), withWordsAsIds(byTemplate)).toList();
        return joined(byTemplate.stream().map(calls -> calls.widenedBy(templates)));
    }

    /** Words are ids if several stand at one place after a plural, and all are answered with the same properties. */
    private static Stream<UndocumentedCalls> withWordsAsIds(List<UndocumentedCalls> all) {
        return all.stream()
                .filter(calls ->
                        !calls.paths.isEmpty() && !calls.propertiesOfReplies().isEmpty())
                .flatMap(calls -> calls.paths.get(0).withOneMoreVariable().stream()
                        .map(path -> new UndocumentedCalls(
                                calls.method + " " + path.template(),
                                calls.method,
                                List.of(path),
                                calls.messages,
                                calls.count)))
                .collect(Collectors.groupingBy(
                        calls -> List.of(calls.route, calls.propertiesOfReplies()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() >= MIN_WORDS_FOR_A_VARIABLE)
                .map(alike -> alike.get(0));
    }

    private Set<String> propertiesOfReplies() {
        return messages.stream()
                .filter(group -> group.key().origin() == Origin.RESPONSE)
                .flatMap(group -> group.sketch().properties().keySet().stream())
                .collect(Collectors.toSet());
    }

    private static UndocumentedCalls of(RouteTally route, Contract contract) {
        String url = route.key().path();
        Optional<NewPath> path =
                url.startsWith("/") && !url.endsWith("/...") ? NewPath.of(url, contract) : Optional.empty();
        String method = route.key().method();
        return new UndocumentedCalls(
                method + " " + path.map(NewPath::template).orElse(url),
                method,
                path.stream().toList(),
                route.groups(),
                route.occurrences().count());
    }

    /** An id that happens to look like a word belongs with the ids that do not. */
    private UndocumentedCalls widenedBy(List<UndocumentedCalls> all) {
        for (UndocumentedCalls other : all) {
            if (other.method.equals(method)
                    && !other.paths.isEmpty()
                    && !paths.isEmpty()
                    && paths.get(0).asCallOf(other.paths.get(0)).isPresent()) {
                List<NewPath> wider = paths.stream()
                        .flatMap(path -> path.asCallOf(other.paths.get(0)).stream())
                        .toList();
                return new UndocumentedCalls(other.route, method, wider, messages, count).widenedBy(all);
            }
        }
        return this;
    }

    private static List<UndocumentedCalls> joined(Stream<UndocumentedCalls> calls) {
        return calls
                .collect(Collectors.groupingBy(UndocumentedCalls::route, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> new UndocumentedCalls(
                        alike.get(0).route,
                        alike.get(0).method,
                        alike.stream().flatMap(each -> each.paths.stream()).toList(),
                        alike.stream().flatMap(each -> each.messages.stream()).toList(),
                        alike.stream().mapToLong(UndocumentedCalls::count).sum()))
                .toList();
    }
}
