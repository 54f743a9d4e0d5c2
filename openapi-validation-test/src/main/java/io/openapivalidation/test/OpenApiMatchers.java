package io.openapivalidation.test;

import io.openapivalidation.http.Response;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MvcResult;
import org.springframework.test.web.servlet.ResultMatcher;

/**
 * MockMvc matchers that validate an exchange against an OpenAPI document. They are thread-safe. For an asynchronous handler, match the result
 * of {@code asyncDispatch}.
 *
 * <pre>{@code
 * mockMvc.perform(get("/v1/pets")).andExpect(conformsTo(contract));
 * }</pre>
 */
public final class OpenApiMatchers {
    private OpenApiMatchers() {}

    /** Matches if the request and the response both agree with the document. */
    public static ResultMatcher conformsTo(OpenApiContract contract) {
        return result -> check(contract, result, true);
    }

    /** Matches if the response agrees with the document, for a test that sends a bad request on purpose. */
    public static ResultMatcher responseConformsTo(OpenApiContract contract) {
        return result -> check(contract, result, false);
    }

    private static void check(OpenApiContract contract, MvcResult result, boolean withRequest) throws Exception {
        if (result.getRequest().isAsyncStarted()) {
            throw new AssertionError("The handler is asynchronous: match the result of asyncDispatch(...) instead.");
        }
        MockHttpServletResponse sent = result.getResponse();
        Response.Builder response = Response.builder(sent.getStatus()).body(sent.getContentAsByteArray());
        sent.getHeaderNames().forEach(name -> sent.getHeaders(name).forEach(value -> response.header(name, value)));
        // That is all that sendError leaves in a mock: a server would go on to render its error page.
        boolean errorPage = sent.getStatus() >= 400 && sent.isCommitted() && sent.getContentAsByteArray().length == 0;
        contract.check(
                new MockRequests(result.getRequest()).convert(contract.validator()),
                response.build(),
                withRequest,
                !errorPage);
    }
}
