package io.openapivalidation.internal.example;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.http.Headers;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.body.Content;
import io.openapivalidation.internal.body.DeclaredResponse;
import io.openapivalidation.internal.body.Media;
import io.openapivalidation.internal.body.Responses;
import io.openapivalidation.internal.context.DocumentContext;
import io.openapivalidation.internal.json.Canonical;
import io.openapivalidation.internal.parameter.Defaults;
import io.openapivalidation.internal.parameter.Parameter;
import io.openapivalidation.internal.problem.ProblemDetails;
import io.openapivalidation.internal.text.MediaType;
import io.openapivalidation.internal.text.SafeText;
import io.openapivalidation.internal.text.Wording;
import io.openapivalidation.internal.tree.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses a status and a media type, and makes the reply. */
public final class ExampleResponses {
    private static final List<MediaType> FOR_RANGES = Stream.of(
                    "application/json", "text/plain", "application/octet-stream", "image/png")
            .map(type -> new MediaType(type, Map.of()))
            .toList();

    private final Responses responses;
    private final DocumentContext document;

    public ExampleResponses(Responses responses, DocumentContext document) {
        this.responses = responses;
        this.document = document;
    }

    public Optional<Response> reply(Headers requestHeaders) {
        Preferences preferences = new Preferences(requestHeaders);
        int status = IntStream.concat(preferences.status().stream(), usualStatuses())
                .filter(candidate -> responses.find(candidate) != null)
                .findFirst()
                .orElse(0);
        DeclaredResponse declared = status == 0 ? null : responses.find(status);
        if (declared == null) {
            return Optional.empty();
        }
        Response.Builder response = Response.builder(status);
        declared.headers().forEach(header -> addHeader(header, response));
        if (declared.content().media().isEmpty() || !Responses.mayHaveBody(status)) {
            return Optional.of(response.build());
        }
        for (Content.Choice choice : choices(declared.content(), preferences)) {
            ExampleBody example = new ExampleBody(choice, document);
            Optional<String> body = example.write(preferences.exampleName());
            if (body.isPresent()) {
                return Optional.of(response.header("Content-Type", contentType(choice))
                        .body(body.get().getBytes(example.charset()))
                        .build());
            }
        }
        return Optional.empty();
    }

    /** Returns problem details if {@link #reply} would pass over something that the headers ask for. */
    public Optional<Response> refusal(Headers requestHeaders) {
        Preferences preferences = new Preferences(requestHeaders);
        if (!preferences.code().isEmpty()
                && preferences.status().stream().allMatch(status -> responses.find(status) == null)) {
            return problem(
                    400,
                    "Prefer asks for the status " + SafeText.name(preferences.code())
                            + ", which the operation does not declare"
                            + Wording.advice(
                                    "",
                                    responses.all().stream()
                                            .map(DeclaredResponse::key)
                                            .toList()));
        }
        return reply(requestHeaders).flatMap(reply -> unmet(preferences, reply));
    }

    private Optional<Response> unmet(Preferences preferences, Response reply) {
        Content content = requireNonNull(responses.find(reply.status())).content();
        Content.Choice sent =
                reply.headers().first("Content-Type").map(content::choose).orElse(null);
        if (sent != null && !isAcceptable(sent, reply.status(), preferences)) {
            return problem(
                    406,
                    "Accept asks for a media type in which the response " + reply.status()
                            + " has no example. The document declares "
                            + Wording.list(
                                    content.media().stream().map(Media::key).toList(), "and") + ".");
        }
        String name = preferences.exampleName();
        List<String> names = sent == null
                ? List.of()
                : sent.media().node().get("examples").members().stream()
                        .map(Node::name)
                        .toList();
        if (!name.isEmpty() && !names.contains(name)) {
            return problem(
                    400,
                    "Prefer asks for the example " + SafeText.name(name) + ", which the response " + reply.status()
                            + " does not have" + Wording.advice(name, names));
        }
        return Optional.empty();
    }

    /** A client that asks for JSON expects an error as problem details too. */
    private static boolean isAcceptable(Content.Choice sent, int status, Preferences preferences) {
        return preferences.quality(sent.actual()) > 0
                || (sent.media().range().isRange()
                        && preferences.acceptsPartOf(sent.media().range()))
                || (status >= 400
                        && sent.actual().isJson()
                        && preferences.quality(new MediaType("application/json", Map.of())) > 0);
    }

    private static Optional<Response> problem(int status, String detail) {
        return Optional.of(Response.builder(status)
                .header("Content-Type", ProblemDetails.MEDIA_TYPE)
                .body(new ProblemDetails(status, detail, List.of()).toJson())
                .build());
    }

    /** A success comes first, then the default response as 200, then whatever else there is. */
    private IntStream usualStatuses() {
        List<Integer> declared = responses.all().stream()
                .map(response -> response.key().replace('X', '0'))
                .filter(key -> key.matches("[2-5][0-9][0-9]"))
                .map(Integer::valueOf)
                .sorted()
                .toList();
        return Stream.of(declared.stream().filter(status -> status < 400), Stream.of(200), declared.stream())
                .flatMap(Function.identity())
                .mapToInt(Integer::intValue);
    }

    private static List<Content.Choice> choices(Content content, Preferences preferences) {
        List<Content.Choice> choices = new ArrayList<>();
        for (Media media : content.media()) {
            Stream<String> types = media.range().isRange()
                    ? FOR_RANGES.stream().filter(media.range()::includes).map(MediaType::type)
                    : Stream.of(media.key());
            types.map(content::choose).filter(Objects::nonNull).forEach(choices::add);
        }
        choices.sort(Comparator.comparingDouble((Content.Choice choice) -> -preferences.quality(choice.actual()))
                .thenComparing(choice -> !choice.media().node().get("examples").has(preferences.exampleName()))
                .thenComparing(choice -> !choice.actual().isJson()));
        return choices;
    }

    private static String contentType(Content.Choice choice) {
        boolean needsCharset = choice.actual().type().startsWith("text/")
                && !choice.actual().parameters().containsKey("charset");
        return SafeText.of(choice.header(), 200) + (needsCharset ? ";charset=UTF-8" : "");
    }

    /** Optional headers are left out: an invented {@code Content-Encoding} or {@code Set-Cookie} would do harm. */
    private void addHeader(Parameter header, Response.Builder response) {
        if (header.isRequired() && !header.name().equalsIgnoreCase("Content-Length")) {
            Optional.of(header.node().get("example"))
                    .filter(Node::exists)
                    .map(example -> Canonical.of(example.json()))
                    .filter(header.schema()::accepts)
                    .or(() -> new ExampleValues(document.schemas())
                            .of(header.schema().schema()))
                    .ifPresent(value -> response.header(header.name(), Defaults.joined(header, value)));
        }
    }
}
