package io.openapivalidation.internal.body;

import io.openapivalidation.internal.finding.Subject;
import io.openapivalidation.internal.limit.Limits;
import io.openapivalidation.internal.parameter.Location;
import io.openapivalidation.internal.schema.model.Direction;
import io.openapivalidation.report.ErrorCode;

/** The side of an exchange that a body is on, and how its violations are named. */
public enum Side {
    REQUEST(Direction.REQUEST),
    RESPONSE(Direction.RESPONSE);

    private static final Subject REQUEST_BODY = Subject.body(ErrorCode.INVALID_BODY, "/request/body", "The body");
    private static final Subject RESPONSE_BODY =
            Subject.body(ErrorCode.INVALID_RSP, "/response/body", "The response body");

    private final Direction direction;

    Side(Direction direction) {
        this.direction = direction;
    }

    public Direction direction() {
        return direction;
    }

    public Subject body() {
        return this == REQUEST ? REQUEST_BODY : RESPONSE_BODY;
    }

    Subject oversizedBody() {
        return this == REQUEST ? Subject.body(ErrorCode.BODY_TOO_LARGE, "/request/body", "The body") : RESPONSE_BODY;
    }

    Subject header(String name) {
        return this == REQUEST
                ? Subject.parameter(ErrorCode.INVALID_CONTENT_TYPE, "/request/header", "Header", name)
                : Location.RESPONSE_HEADER.subject(name);
    }

    public int maxSize(Limits limits) {
        return this == REQUEST ? limits.maxRequestBodySize() : limits.maxResponseBodySize();
    }
}
