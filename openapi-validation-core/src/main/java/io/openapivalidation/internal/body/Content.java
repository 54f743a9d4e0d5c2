package io.openapivalidation.internal.body;

import com.fasterxml.jackson.databind.JsonNode;
import io.openapivalidation.http.Body;
import io.openapivalidation.http.Headers;
import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.evidence.Facts;
import io.openapivalidation.internal.evidence.Mismatch;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.report.Violation;
import io.openapivalidation.spi.BodyDecoder;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The media types that a request or a response may have. It picks the one that applies. Thread-safe. */
public final class Content {

    /**
     * The entry that applies to a {@code Content-Type}, and how such a body is read.
     *
     * @param facts what holds for every fault in such a body
     */
    public record Choice(
            Media media,
            MediaType actual,
            String header,
            Reading reading,
            @Nullable BodyDecoder decoder,
            Facts facts) {

        /** Checks a request's form as it is after an edit of its fields. */
        public void checkEditedForm(
                Request request, UnaryOperator<JsonNode> edit, DocumentContext document, Findings findings) {
            new BodyCheck(this, Side.REQUEST, document, findings)
                    .editingFields(edit)
                    .check(request.headers(), request.body());
        }

        /** Checks the body of a response that is known to be of this type. */
        public void checkContent(Response response, DocumentContext document, Findings findings) {
            new BodyCheck(this, Side.RESPONSE, document, findings).check(response.headers(), response.body());
        }
    }

    /** Clients send few spellings, but could send any number. */
    private static final int MAX_REMEMBERED = 16;

    private static final int MAX_REMEMBERED_LENGTH = 100;

    private final List<Media> media;
    private final Side side;
    private final Node node;
    private final DocumentContext document;
    private final Map<String, Choice> remembered = new ConcurrentHashMap<>(2);

    public Content(List<Media> media, Side side, Node node, DocumentContext document) {
        this.media = media;
        this.side = side;
        this.node = node;
        this.document = document;
    }

    public List<Media> media() {
        return media;
    }

    public String describe() {
        return Wording.list(media.stream().map(Media::key).toList(), "or");
    }

    /** Returns null if no entry takes this type. */
    public @Nullable Choice choose(@Nullable String contentType) {
        String header = contentType != null ? contentType : document.options().defaultContentType();
        Choice known = remembered.get(header);
        if (known != null) {
            return known;
        }
        MediaType actual = MediaType.parse(header);
        Media best = actual == null || actual.isRange() ? null : best(actual);
        if (actual == null || best == null) {
            return null;
        }
        Choice choice = choice(best, actual, header, Facts.NONE);
        if (remembered.size() < MAX_REMEMBERED && header.length() <= MAX_REMEMBERED_LENGTH && !actual.isMultipart()) {
            remembered.put(header, choice);
        }
        return choice;
    }

    /** Returns the entry that a body is checked against: its own, or for JSON of another type, one for JSON. */
    public @Nullable Choice chooseOrBorrow(@Nullable String contentType) {
        Choice own = choose(contentType);
        return own != null || contentType == null ? own : borrow(contentType);
    }

    private @Nullable Choice borrow(String header) {
        MediaType actual = MediaType.parse(header);
        if (actual == null || actual.isRange() || !actual.isJson()) {
            return null;
        }
        return media.stream()
                .filter(entry -> entry.range().isJson() && entry.schema() != null)
                .min(Comparator.comparing((Media entry) -> !entry.range().type().equals("application/json")))
                .map(entry -> choice(entry, actual, header, Facts.NONE.withMediaType(UndeclaredBody.mediaType(header))))
                .orElse(null);
    }

    private Choice choice(Media entry, MediaType actual, String header, Facts facts) {
        BodyDecoder decoder = document.options().decoders().stream()
                .filter(candidate -> candidate.supports(actual.type()))
                .findFirst()
                .orElse(null);
        Reading reading = Reading.of(entry, actual, decoder != null, document.version());
        return new Choice(
                entry,
                actual,
                header,
                reading,
                decoder,
                facts.withSite(document.specRef(entry.node().get("schema"))));
    }

    private @Nullable Media best(MediaType actual) {
        return media.stream()
                .filter(entry ->
                        entry.range().includes(actual) && agreement(entry.range(), actual) != Integer.MIN_VALUE)
                .max(Comparator.comparingInt((Media entry) -> entry.range().specificity())
                        .thenComparingInt(entry -> agreement(entry.range(), actual)))
                .orElse(null);
    }

    /** Counts the entry's parameters that the message has, less those that it lacks. One that differs rules it out. */
    private static int agreement(MediaType declared, MediaType actual) {
        int score = 0;
        for (Map.Entry<String, String> parameter : declared.parameters().entrySet()) {
            String sent = actual.parameters().get(parameter.getKey());
            if (sent != null && sent.equalsIgnoreCase(parameter.getValue())) {
                score++;
            } else if (sent == null || Set.of("charset", "boundary").contains(parameter.getKey())) {
                score--;
            } else {
                return Integer.MIN_VALUE;
            }
        }
        return score;
    }

    /** Checks the media type of a message, and returns the entry for its content; null if there is none. */
    public @Nullable Choice checkType(Headers headers, Body body, Findings findings) {
        List<String> lines = headers.all("Content-Type");
        String header = lines.isEmpty() ? null : lines.get(0);
        if (header == null && body instanceof Body.Value) {
            header = typeOfValues();
        }
        if (lines.size() > 1 && Set.copyOf(lines).size() > 1) {
            findings.add(wrongType("must be sent only once"));
            return null;
        }
        Choice choice = choose(header);
        if (choice != null) {
            return choice;
        }
        String sent = header == null ? "" : UndeclaredBody.mediaType(header);
        String demand = header == null
                ? "is required, and must be " + describe()
                : "must be " + describe() + ", but " + whatCame(sent);
        boolean counts = findings.add(
                wrongType(demand),
                Facts.of(Mismatch.MEDIA_TYPE).withMediaType(sent),
                UndeclaredBody.sketch(sent, body, document));
        // One fault must not hide others. But where a rule lets the type pass, the user has accepted such bodies.
        return header != null && counts ? borrow(header) : null;
    }

    private String whatCame(String sent) {
        if (sent.isEmpty()) {
            return "is no media type";
        }
        return media.stream().anyMatch(entry -> entry.range().type().equals(sent))
                ? "has other parameters"
                : "is " + sent;
    }

    /** A value was never bytes of any type, so it meets the JSON entry, or else the first. */
    private String typeOfValues() {
        MediaType range = media.stream()
                .map(Media::range)
                .filter(MediaType::isJson)
                .findFirst()
                .orElse(media.get(0).range());
        return range.isRange() ? "application/json" : range.type();
    }

    private Violation wrongType(String demand) {
        return side.header("Content-Type").violation("content", demand, document.specRef(node));
    }

    /** Checks the media type and the content of a body that is present. */
    public void check(Headers headers, Body body, Findings findings) {
        Choice choice = checkType(headers, body, findings);
        if (choice != null) {
            new BodyCheck(choice, side, document, findings).check(headers, body);
        }
    }
}
