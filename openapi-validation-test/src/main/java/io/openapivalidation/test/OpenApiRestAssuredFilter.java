package io.openapivalidation.test;

import io.openapivalidation.http.Request;
import io.openapivalidation.http.Response;
import io.restassured.filter.Filter;
import io.restassured.filter.FilterContext;
import io.restassured.http.Header;
import io.restassured.specification.FilterableRequestSpecification;
import io.restassured.specification.FilterableResponseSpecification;

/**
 * A REST Assured filter that validates each exchange against an OpenAPI document, and throws {@link AssertionError} where it disagrees.
 * Thread-safe.
 *
 * <pre>{@code
 * given().filter(OpenApiRestAssuredFilter.conformsTo(contract)).get("/v1/pets");
 * }</pre>
 */
public final class OpenApiRestAssuredFilter implements Filter {
    private final OpenApiContract contract;
    private final boolean withRequest;

    private OpenApiRestAssuredFilter(OpenApiContract contract, boolean withRequest) {
        this.contract = contract;
        this.withRequest = withRequest;
    }

    /** Returns a filter that checks requests and responses. */
    public static OpenApiRestAssuredFilter conformsTo(OpenApiContract contract) {
        return new OpenApiRestAssuredFilter(contract, true);
    }

    /** Returns a filter that checks only responses, for tests that send bad requests on purpose. */
    public static OpenApiRestAssuredFilter responseConformsTo(OpenApiContract contract) {
        return new OpenApiRestAssuredFilter(contract, false);
    }

    @Override
    public io.restassured.response.Response filter(
            FilterableRequestSpecification sent, FilterableResponseSpecification expected, FilterContext context) {
        Request request = new RestAssuredRequests(sent).convert();
        io.restassured.response.Response received = context.next(sent, expected);
        Response.Builder response = Response.builder(received.statusCode()).body(received.asByteArray());
        for (Header header : received.headers()) {
            // REST Assured has inflated the body already.
            if (!header.getName().equalsIgnoreCase("Content-Encoding")) {
                response.header(header.getName(), header.getValue());
            }
        }
        contract.check(request, response.build(), withRequest, true);
        return received;
    }
}
