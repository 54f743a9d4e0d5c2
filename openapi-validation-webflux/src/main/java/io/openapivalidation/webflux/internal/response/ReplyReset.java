package io.openapivalidation.webflux.internal.response;

import static java.util.Objects.requireNonNull;

import io.openapivalidation.enforcement.internal.message.EssentialHeaders;
import io.openapivalidation.http.Headers;
import io.openapivalidation.http.Response;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.http.ResponseCookie;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import reactor.core.publisher.Mono;

/** Remembers what earlier filters have set on a response, so that another reply can take the place of the application's. */
public final class ReplyReset {
    private final ServerHttpResponse response;
    private final MultiValueMap<String, ResponseCookie> cookies = new LinkedMultiValueMap<>(0);
    private volatile Headers kept;
    private volatile boolean commitActionsHaveRun;

    public ReplyReset(ServerHttpResponse response) {
        this.response = response;
        this.kept = headers();
        this.cookies.addAll(response.getCookies());
    }

    private Headers headers() {
        return WebResponses.head(response).build().headers();
    }

    /** Takes back the application's headers and cookies. */
    public void clear() {
        WebResponses.setHeaders(response, EssentialHeaders.ofReplacement(kept, headers()));
        response.getCookies().clear();
        response.getCookies().addAll(cookies);
    }

    /**
     * Runs the actions that set headers just before the commit, such as a session's cookie, and commits nothing. If one action
     * fails, Spring leaves the response open, and runs none of them again. So a last action is added that fails.
     */
    Mono<Void> runCommitActions() {
        if (commitActionsHaveRun) {
            return Mono.empty();
        }
        commitActionsHaveRun = true;
        Headers before = headers();
        AtomicReference<Headers> after = new AtomicReference<>(before);
        AtomicBoolean rehearsing = new AtomicBoolean(true);
        response.beforeCommit(() -> {
            after.set(headers());
            return rehearsing.get() ? Mono.error(new CommitCalledOff()) : Mono.empty();
        });
        return response.setComplete()
                .onErrorResume(
                        CommitCalledOff.class,
                        calledOff -> Mono.fromRunnable(() -> restore(before, requireNonNull(after.get()))))
                .doOnTerminate(() -> rehearsing.set(false));
    }

    /** Spring has dropped the content's headers. What the actions have added, as for security, belongs on a replacement too. */
    private void restore(Headers before, Headers after) {
        WebResponses.setHeaders(response, after);
        Response.Builder more = Response.builder(200);
        kept.forEach(more::header);
        after.forEach((name, value) -> {
            if (before.all(name).isEmpty()) {
                more.header(name, value);
            }
        });
        kept = more.build().headers();
    }

    /** Returns whether an action that is added now would still run at the commit. */
    public boolean runsCommitActions() {
        return !commitActionsHaveRun;
    }

    private static final class CommitCalledOff extends RuntimeException {
        CommitCalledOff() {
            super(null, null, false, false);
        }
    }
}
