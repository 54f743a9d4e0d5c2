package io.openapivalidation.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** The routes that were called but are not in the document. Thread-safe, without locks. */
final class UndocumentedRoutes {
    private static final int MAX_ROUTES = 200;
    private static final Set<String> METHODS =
            Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE", "QUERY");

    /** A route that the application serves is drift; one that it answers with 404 is mostly a scanner. */
    record Route(String method, String path, boolean served) {}

    final Map<Route, Occurrences> routes = new ConcurrentHashMap<>();
    private final AtomicInteger served = new AtomicInteger();
    private final AtomicInteger unserved = new AtomicInteger();
    private final PathFolder folder;

    UndocumentedRoutes(PathFolder folder) {
        this.folder = folder;
    }

    void record(RecordedExchange exchange) {
        boolean answered = exchange.status() != 0 && exchange.status() != 404 && exchange.status() != 405;
        String method = METHODS.contains(exchange.method()) ? exchange.method() : "OTHER";
        add(new Route(method, folder.fold(exchange.path()), answered), Occurrences.once(exchange.time()));
    }

    void add(UndocumentedRoutes other) {
        other.sorted().forEach(entry -> add(entry.getKey(), entry.getValue()));
    }

    /** Each kind has its own room, so that scanners cannot crowd out the real routes. */
    void add(Route route, Occurrences occurrences) {
        AtomicInteger size = route.served() ? served : unserved;
        boolean room = route.method().equals("*")
                || routes.containsKey(route)
                || (size.get() < MAX_ROUTES && size.incrementAndGet() <= MAX_ROUTES);
        Occurrences.add(routes, room ? route : new Route("*", "(other routes)", route.served()), occurrences);
    }

    /** Returns the served routes first, and of each kind the most frequent first. */
    List<Map.Entry<Route, Occurrences>> sorted() {
        return routes.entrySet().stream()
                .map(entry -> Map.entry(entry.getKey(), entry.getValue().snapshot()))
                .sorted(Comparator.comparing((Map.Entry<Route, Occurrences> entry) ->
                                !entry.getKey().served())
                        .thenComparingLong(entry -> -entry.getValue().count())
                        .thenComparing(entry -> entry.getKey().toString()))
                .toList();
    }
}
