package io.openapivalidation.internal.body;

import io.openapivalidation.http.Body;
import io.openapivalidation.http.Headers;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.finding.Findings;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.Node;
import io.openapivalidation.spi.BodyDecoder;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The media types that a request or a response may have. It picks the one that applies. Thread-safe. */
public final class Content {

    /** The entry that applies to a {@code Content-Type}, and how such a body is read. */
    public record Choice(
            Media media,
            MediaType actual,
            String header,
            Reading reading,
            @Nullable BodyDecoder decoder) {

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
        BodyDecoder decoder = document.options().decoders().stream()
                .filter(candidate -> candidate.supports(actual.type()))
                .findFirst()
                .orElse(null);
        Choice choice = new Choice(
                best, actual, header, Reading.of(best, actual, decoder != null, document.version()), decoder);
        if (remembered.size() < MAX_REMEMBERED && header.length() <= MAX_REMEMBERED_LENGTH && !actual.isMultipart()) {
            remembered.put(header, choice);
        }
        return choice;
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

    /** Checks the media type of a message, and returns null if that is wrong. */
    public @Nullable Choice checkType(Headers headers, Body body, Findings findings) {
        List<String> lines = headers.all("Content-Type");
        String header = lines.isEmpty() ? null : lines.get(0);
        if (header == null && body instanceof Body.Value) {
            header = typeOfValues();
        }
        if (lines.size() > 1 && Set.copyOf(lines).size() > 1) {
            refuseType("must be sent only once", findings);
            return null;
        }
        Choice choice = choose(header);
        if (choice == null) {
            refuseType((header == null ? "is required, and must be " : "must be ") + describe(), findings);
        }
        return choice;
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

    private void refuseType(String demand, Findings findings) {
        findings.add(side.header("Content-Type").violation("content", demand, document.specRef(node)));
    }

    /** Checks the media type and the content of a body that is present. */
    public void check(Headers headers, Body body, Findings findings) {
        Choice choice = checkType(headers, body, findings);
        if (choice != null) {
            new BodyCheck(choice, side, document, findings).check(headers, body);
        }
    }
}
