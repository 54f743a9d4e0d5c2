package io.openapivalidation.webflux.internal.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.openapivalidation.enforcement.internal.message.FormText;
import io.openapivalidation.http.Request;
import java.net.URI;
import java.util.List;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** A request with the query parameters, headers and cookies that the document's defaults have added. */
public final class RequestWithDefaults extends ServerHttpRequestDecorator {
    private final URI uri;
    private final HttpHeaders headers = new HttpHeaders();
    private final MultiValueMap<String, String> parameters = new LinkedMultiValueMap<>();
    private final MultiValueMap<String, HttpCookie> cookies = new LinkedMultiValueMap<>();

    public RequestWithDefaults(ServerHttpRequest request, Request before, Request after) {
        super(request);
        String sent = request.getURI().toString();
        uri = after.query().equals(before.query())
                ? request.getURI()
                : URI.create(sent.split("[?#]", 2)[0] + "?" + after.query());
        parameters.addAll(request.getQueryParams());
        FormText.decode(after.query().substring(before.query().length()), UTF_8).forEach(parameters::addAll);
        after.headers().forEach(headers::add);
        cookies.addAll(request.getCookies());
        List<String> allCookies = after.headers().all(HttpHeaders.COOKIE);
        if (!allCookies.equals(before.headers().all(HttpHeaders.COOKIE))) {
            String line = String.join("; ", allCookies);
            headers.set(HttpHeaders.COOKIE, line);
            addCookies(line);
        }
    }

    private void addCookies(String line) {
        for (String cookie : line.split(";", -1)) {
            String[] pair = cookie.strip().split("=", 2);
            if (pair.length == 2 && !pair[0].isEmpty() && !cookies.containsKey(pair[0])) {
                cookies.add(pair[0], new HttpCookie(pair[0], pair[1]));
            }
        }
    }

    @Override
    public URI getURI() {
        return uri;
    }

    @Override
    public MultiValueMap<String, String> getQueryParams() {
        return parameters;
    }

    @Override
    public HttpHeaders getHeaders() {
        return headers;
    }

    @Override
    public MultiValueMap<String, HttpCookie> getCookies() {
        return cookies;
    }
}
