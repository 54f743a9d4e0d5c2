package io.openapivalidation.cli;

import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.openapivalidation.internal.problem.ProblemDetails;
import io.openapivalidation.internal.text.SafeText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Lets the pages of this machine, and no others, call an API from a browser. */
record LocalCors(Function<Request, Response> api) implements Function<Request, Response> {
    private static final Pattern LOCAL_ORIGIN =
            Pattern.compile("(?i)https?://(([a-z0-9.-]+\\.)?localhost|127(\\.\\d{1,3}){3}|\\[::1\\])(:\\d{1,5})?");

    @Override
    public Response apply(Request request) {
        Optional<String> origin = request.headers().first("Origin");
        Optional<String> local = origin.filter(LOCAL_ORIGIN.asMatchPredicate());
        Optional<String> method = request.headers().first("Access-Control-Request-Method");
        Response.Builder response;
        if (!request.method().equals("OPTIONS") || origin.isEmpty() || method.isEmpty()) {
            response = answer(request, local.isPresent());
        } else {
            response = local.isPresent() ? preflight(request, method.get()) : refusal();
        }
        local.ifPresent(allowed -> response.header("Access-Control-Allow-Origin", allowed)
                .header("Access-Control-Allow-Credentials", "true"));
        return response.header("Vary", "Origin").build();
    }

    private Response.Builder answer(Request request, boolean local) {
        Response answer = api.apply(request);
        Response.Builder copy = Response.builder(answer.status()).body(answer.body());
        answer.headers().forEach((name, value) -> {
            // A document may declare CORS headers, whose examples must not open the server to other sites.
            if (!name.toLowerCase(Locale.ROOT).startsWith("access-control-")) {
                copy.header(name, value);
                if (local) {
                    copy.header("Access-Control-Expose-Headers", name);
                }
            }
        });
        return copy;
    }

    /** Any call is let through, so that the page can read why a wrong one is refused. */
    private static Response.Builder preflight(Request request, String method) {
        Response.Builder response = Response.builder(204).header("Access-Control-Allow-Methods", SafeText.name(method));
        request.headers()
                .all("Access-Control-Request-Headers")
                .forEach(names -> response.header("Access-Control-Allow-Headers", SafeText.of(names, 8000)));
        return response;
    }

    private static Response.Builder refusal() {
        String detail = "Only pages on this machine may call this server: open the page as localhost.";
        return Response.builder(403)
                .header("Content-Type", ProblemDetails.MEDIA_TYPE)
                .body(new ProblemDetails(403, detail, List.of()).toJson());
    }
}
