package io.openapivalidation.internal.tally;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** The routes that were called but are not in the document. Thread-safe. */
final class UndocumentedRoutes {
    private static final int MAX_ROUTES = 200;
    private static final Set<String> METHODS =
            Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE", "QUERY");

    /** Servers and security filters give these for any path, as a catch-all handler gives 500. */
    private static final Set<Integer> FOR_ANY_PATH = Set.of(401, 403, 404, 405, 429);

    private final Map<RouteTally.Key, RouteTally> routes = new ConcurrentHashMap<>();
    private final AtomicInteger served = new AtomicInteger();
    private final AtomicInteger unserved = new AtomicInteger();
    private final PathFolder folder;
    private final Retention retention;

    UndocumentedRoutes(PathFolder folder, Retention retention) {
        this.folder = folder;
        this.retention = retention;
    }

    void record(TalliedExchange exchange) {
        int status = exchange.status();
        boolean answered = status > 0 && status < 500 && !FOR_ANY_PATH.contains(status);
        String method = METHODS.contains(exchange.method()) ? exchange.method() : "OTHER";
        String path = retention == Retention.WHOLE ? exchange.path() : folder.fold(exchange.path());
        routeFor(new RouteTally.Key(method, path, answered)).record(exchange);
    }

    /** Each kind has its own room, so that scanners cannot crowd out the real routes. */
    RouteTally routeFor(RouteTally.Key key) {
        RouteTally known = routes.get(key);
        if (known != null) {
            return known;
        }
        AtomicInteger size = key.served() ? served : unserved;
        boolean room = retention == Retention.WHOLE
                || key.method().equals("*")
                || (size.get() < MAX_ROUTES && size.incrementAndGet() <= MAX_ROUTES);
        return routes.computeIfAbsent(
                room ? key : new RouteTally.Key("*", "(other routes)", key.served()),
                chosen -> new RouteTally(chosen, retention));
    }

    /** Returns the routes as they are now: the served first, and of each kind the most frequent first. */
    List<RouteTally> sorted() {
        List<RouteTally> snapshot = new ArrayList<>();
        for (RouteTally live : routes.values()) {
            RouteTally copy = new RouteTally(live.key(), retention);
            copy.add(live);
            if (copy.occurrences.isWhole()) {
                snapshot.add(copy);
            }
        }
        snapshot.sort(Comparator.comparing((RouteTally route) -> !route.key().served())
                .thenComparingLong(route -> -route.occurrences.count())
                .thenComparing(route -> route.key().toString()));
        return snapshot;
    }
}
