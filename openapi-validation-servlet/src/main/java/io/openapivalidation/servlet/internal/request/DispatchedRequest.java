package io.openapivalidation.servlet.internal.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.openapivalidation.enforcement.internal.message.FormText;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The address that a forward, an include or an asynchronous dispatch leads to. The servlet there gets the parameters of the
 * dispatch's own query and those of the client's. This is only for looking at: the application never gets it.
 */
public final class DispatchedRequest extends HttpServletRequestWrapper {
    private final String uri;
    private final @Nullable String ownQuery;
    private final @Nullable String clientsQuery;

    public DispatchedRequest(HttpServletRequest request) {
        super(request);
        boolean included = request.getDispatcherType() == DispatcherType.INCLUDE;
        uri = included && getAttribute(RequestDispatcher.INCLUDE_REQUEST_URI) instanceof String path
                ? path
                : request.getRequestURI();
        ownQuery = included ? (String) getAttribute(RequestDispatcher.INCLUDE_QUERY_STRING) : request.getQueryString();
        Object first = getAttribute(AsyncContext.ASYNC_REQUEST_URI) != null
                ? getAttribute(AsyncContext.ASYNC_QUERY_STRING)
                : getAttribute(RequestDispatcher.FORWARD_QUERY_STRING);
        clientsQuery = included ? request.getQueryString() : (String) first;
    }

    @Override
    public String getRequestURI() {
        return uri;
    }

    /** Returns both queries as one. A pair that the dispatch has only passed on counts once. */
    @Override
    public String getQueryString() {
        String own = requireNonNullElse(ownQuery, "");
        Map<String, List<String>> ownValues = FormText.decode(own, UTF_8);
        Map<String, List<String>> clients = FormText.decode(clientsQuery, UTF_8);
        return FormText.join(
                own,
                FormText.keeping(
                        clientsQuery,
                        name -> !ownValues.containsKey(name)
                                || !ownValues.get(name).containsAll(clients.getOrDefault(name, List.of()))));
    }

    /** Returns the query without the client's values for the names that the dispatch sets too. */
    public String queryWithoutOverridden() {
        Set<String> overridden = overriding().keySet();
        return FormText.join(
                requireNonNullElse(ownQuery, ""), FormText.keeping(clientsQuery, name -> !overridden.contains(name)));
    }

    /** Returns the dispatch's values for the names that the client has sent too. */
    public Map<String, List<String>> overriding() {
        Map<String, List<String>> own = FormText.decode(ownQuery, UTF_8);
        own.keySet().retainAll(FormText.decode(clientsQuery, UTF_8).keySet());
        return own;
    }

    public boolean isFromClient(String name) {
        return FormText.decode(clientsQuery, UTF_8).containsKey(name);
    }
}
