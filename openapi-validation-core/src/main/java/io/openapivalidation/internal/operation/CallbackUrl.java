package io.openapivalidation.internal.operation;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.http.Request;
import io.openapivalidation.internal.limit.LimitExceededException;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.parameter.Pairs;
import io.openapivalidation.internal.text.Percent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The URL that a callback must go to. */
public record CallbackUrl(String expected, Limits limits) {
    private static final Pattern ORIGIN = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*://[^/?#]*");

    /** The origin is compared only if both URLs have one. The query may hold more than the expected one does. */
    public boolean admits(Request request) {
        String wanted = origin(expected);
        String actual = origin(request.url());
        if (!wanted.isEmpty() && !actual.isEmpty() && !wanted.equals(actual)) {
            return false;
        }
        try {
            Pairs sent = Pairs.ofQuery(request.query(), limits);
            Pairs query = query();
            return segments(target()).equals(segments(request))
                    && query.names().stream().allMatch(name -> sameValues(query.values(name), sent.values(name)));
        } catch (LimitExceededException e) {
            return false;
        }
    }

    /** Returns the query that the subscriber put in the URL, whose keys count as declared. */
    public Pairs query() {
        return Pairs.ofQuery(target().query(), limits);
    }

    private Request target() {
        return Request.builder("GET", expected).build();
    }

    private static String origin(String url) {
        Matcher origin = ORIGIN.matcher(url);
        return origin.lookingAt()
                ? origin.group().toLowerCase(Locale.ROOT).replaceFirst("^(http:.*):80$|^(https:.*):443$", "$1$2")
                : "";
    }

    private static List<String> segments(Request request) {
        return Arrays.stream(request.path().split("/", -1))
                .map(raw -> Objects.requireNonNullElse(Percent.decode(raw), raw))
                .toList();
    }

    /** A value that an expression filled in is not encoded, while the one that was sent is. */
    private static boolean sameValues(List<String> expected, List<String> sent) {
        return expected.size() == sent.size()
                && IntStream.range(0, sent.size()).allMatch(i -> {
                    String decoded = Objects.requireNonNullElse(Percent.decodeForm(sent.get(i), UTF_8), sent.get(i));
                    return decoded.equals(expected.get(i))
                            || decoded.equals(Percent.decodeForm(expected.get(i), UTF_8));
                });
    }
}
