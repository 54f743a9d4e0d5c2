package io.openapivalidation.containers.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.containers.client.Bodies;
import io.openapivalidation.containers.client.Call;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.springframework.util.StringUtils;

/** Requests that carry a forbidden value, or none, spelled in the ways on which a filter and a router may disagree. */
final class Spellings {
    private Spellings() {}

    static Arbitrary<Call> under(String prefix) {
        return Arbitraries.oneOf(
                        List.of(query(prefix), pathValue(prefix), json(prefix), form(prefix), overridden(prefix)))
                .flatMap(call -> disguise().map(disguise -> disguise.apply(call)));
    }

    /** Orders whose values come under every name that one of Spring's binders takes for another. */
    static Arbitrary<Call> orders() {
        Arbitrary<String> names = Combinators.combine(
                        Arbitraries.of("limit", "quantity", "tag", "sizes", "box.width", "box.Width"),
                        Spellings.<UnaryOperator<String>>mostly(
                                name -> name,
                                StringUtils::capitalize,
                                name -> "!" + name,
                                name -> "!" + StringUtils.capitalize(name),
                                name -> name.charAt(0) + "-" + name.substring(1)),
                        mostly("", "[]", "[0]", "[2]", "[01]", "['1']"))
                .as((name, respell, end) -> respell.apply(name) + end);
        Arbitrary<String> values = Arbitraries.of("1", "1", "999", "1,2", "1,2,3", "1,999", Bodies.BAD_NAME, " 1");
        Arbitrary<UnaryOperator<Call>> additions = Combinators.combine(
                        names, values, Arbitraries.integers().between(0, 3))
                .as((name, value, place) -> call -> with(call, name, value, place));
        return Combinators.combine(
                        Arbitraries.of("bean", "record", "params", "guarded"), additions, mostlyNothing(additions))
                .as((way, one, other) -> other.apply(
                        one.apply(Call.post("/api/orders/" + way + "?").form("other=1"))));
    }

    private static Arbitrary<UnaryOperator<Call>> mostlyNothing(Arbitrary<UnaryOperator<Call>> additions) {
        return Arbitraries.oneOf(Arbitraries.just(UnaryOperator.<Call>identity()), additions);
    }

    private static Call with(Call call, String name, String value, int place) {
        String pair = "&" + URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(value, UTF_8);
        if (place == 0 && name.indexOf('[') < 0) {
            return call.header(name, value);
        }
        return place == 1
                ? new Call("POST", call.target() + pair, call.headers(), call.content(), false)
                : new Call(
                        "POST",
                        call.target(),
                        call.headers(),
                        ByteBuffer.wrap((new String(call.bytes(), UTF_8) + pair).getBytes(UTF_8)),
                        false);
    }

    private static Arbitrary<Call> query(String prefix) {
        Arbitrary<String> queries = Arbitraries.of(
                "limit=1",
                "limit=1",
                "limit=101",
                "l%69mit=101",
                "limit=1&limit=101",
                "limit=1&l%69mit=101",
                "limit=1;limit=101",
                "limit=%31%30%31",
                "limit=1,101",
                "limit=1&limit[]=101",
                "limit[]=101",
                "limit=1#&limit=101",
                "");
        return Combinators.combine(Arbitraries.of("GET", "GET", "HEAD"), path(prefix + "/api/pets"), queries)
                .as((method, path, query) -> Call.of(method, path + "?" + query));
    }

    private static Arbitrary<Call> pathValue(String prefix) {
        return Arbitraries.of("1", "1001", "1.json", "1%3B1001", "%2531", "1%2F..%2F1001")
                .flatMap(id -> path(prefix + "/api/pets/" + id))
                .map(Call::get);
    }

    private static Arbitrary<Call> json(String prefix) {
        Arbitrary<String> bodies = Arbitraries.of(
                Bodies.pet("Rex"),
                Bodies.BAD,
                Bodies.BAD,
                Bodies.pet("éééééééééé"), // Ten letters in UTF-8, twenty in Latin-1.
                "{\"name\":\"Rex\",\"n\\u0061me\":\"" + Bodies.BAD_NAME + "\"}",
                Bodies.BAD + Bodies.pet("Rex"),
                "\ufeff" + Bodies.BAD);
        Arbitrary<Charset> encodings =
                Arbitraries.of(UTF_8, UTF_8, UTF_8, StandardCharsets.UTF_16BE, StandardCharsets.UTF_16);
        return Combinators.combine(path(prefix + "/api/pets"), type(Call.JSON), bodies, encodings)
                .as((path, type, body, encoding) -> Call.post(path).body(type, body.getBytes(encoding)));
    }

    private static Arbitrary<Call> form(String prefix) {
        String bad = Bodies.BAD_NAME;
        Arbitrary<String> queries = Arbitraries.of("", "", "?tag=a", "?tag=" + bad, "?name=" + bad, "?name=Rex");
        Arbitrary<String> bodies = Arbitraries.of(
                "name=Rex",
                "name=Rex",
                "name=" + bad,
                "n%61me=" + bad,
                "name=Rex&name=" + bad,
                "name=Rex&tag=a&tag=" + bad,
                "name=Rex&t%61g=" + bad,
                "name=Rex&tag[]=" + bad,
                "name=" + "%C3%A9".repeat(10),
                "tag=a");
        return Arbitraries.of("POST /api/forms", "POST /api/forms/body", "PUT /api/pets/1")
                .map(line -> line.split(" ", 2))
                .flatMap(line -> Combinators.combine(path(prefix + line[1]), queries, type(Call.FORM), bodies)
                        .as((path, query, type, body) ->
                                Call.of(line[0], path + query).body(type, body)));
    }

    /** POST takes any form here, and PUT does not. */
    private static Arbitrary<Call> overridden(String prefix) {
        return Combinators.combine(
                        path(prefix + "/api/pets/1"),
                        Arbitraries.of("", "?_method=PUT"),
                        Arbitraries.of("", "_method=PUT&", "_method=put&"),
                        Arbitraries.of("Rex", Bodies.BAD_NAME))
                .as((path, query, field, name) -> Call.post(path + query).form(field + "name=" + name));
    }

    private static Arbitrary<String> type(String type) {
        return mostly(
                type,
                type.toUpperCase(Locale.ROOT),
                type + ";charset=UTF-16BE",
                type + "; charset=\"ISO-8859-1\"",
                type + ";charset=UTF-8;charset=ISO-8859-1",
                type + ";x=\";charset=ISO-8859-1\"",
                type + ", text/plain",
                type + "x",
                "application/pet+json",
                "text/plain\r\nContent-Type: " + type,
                type + "\r\nContent-Type: text/plain");
    }

    private static Arbitrary<UnaryOperator<Call>> disguise() {
        return mostly(
                call -> call,
                Call::chunked,
                call -> call.header("X-HTTP-Method-Override", "OPTIONS"),
                call -> call.header("Origin", "https://shop.example").header("Access-Control-Request-Method", "POST"),
                call -> call.header("Connection", "Upgrade").header("Upgrade", "websocket"),
                call -> call.header("Accept", "text/event-stream, */*"),
                call -> call.header("Content-Encoding", "identity"),
                call -> call.header("Content-Encoding", "br"),
                call -> call.header("X-Read-Parameters-First", "yes"));
    }

    /** Respells up to two segments, and sometimes the end. */
    private static Arbitrary<String> path(String path) {
        List<String> segments = List.of(path.substring(1).split("/", -1));
        Arbitrary<Integer> positions = Arbitraries.integers().between(0, segments.size() - 1);
        return Combinators.combine(
                        positions, respelling(), positions, respelling(), mostly("", "/", "/", "//", "/.", ";.css"))
                .as((first, one, second, other, end) -> {
                    List<String> spelled = new ArrayList<>(segments);
                    spelled.set(first, one.apply(spelled.get(first)));
                    spelled.set(second, other.apply(spelled.get(second)));
                    return "/" + String.join("/", spelled) + end;
                });
    }

    private static Arbitrary<UnaryOperator<String>> respelling() {
        return mostly(
                segment -> segment,
                segment -> "%" + Integer.toHexString(segment.charAt(0)) + segment.substring(1),
                segment -> segment.toUpperCase(Locale.ROOT),
                segment -> segment + ";x=y",
                segment -> segment + ";jsessionid=1",
                segment -> segment + "%20",
                segment -> "/" + segment,
                segment -> ";x/" + segment,
                segment -> "./" + segment,
                segment -> "%2e/" + segment,
                segment -> "actuator/../" + segment,
                segment -> "error/..;/" + segment);
    }

    /** The usual value half of the time, so that many requests get as far as a controller. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    private static <T> Arbitrary<T> mostly(T usual, T... others) {
        return Arbitraries.oneOf(Arbitraries.just(usual), Arbitraries.of(others));
    }
}
