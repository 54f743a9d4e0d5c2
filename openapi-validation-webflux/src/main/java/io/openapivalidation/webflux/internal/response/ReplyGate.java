package io.openapivalidation.webflux.internal.response;

import io.openapivalidation.enforcement.internal.message.CapturedReply;
import reactor.core.publisher.Mono;

/** Decides on a response that is held back. */
public interface ReplyGate {
    /** Returns whether the application's body may leave. If not, another reply has been written. */
    Mono<Boolean> admits(CapturedReply reply);
}
