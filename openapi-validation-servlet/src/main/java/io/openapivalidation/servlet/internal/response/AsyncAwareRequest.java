package io.openapivalidation.servlet.internal.response;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Keeps the filter's wrappers in an asynchronous exchange, and tells the captured response when one starts. */
public final class AsyncAwareRequest extends HttpServletRequestWrapper {
    private final HttpServletResponse response;
    private volatile @Nullable AsyncContext started;

    public AsyncAwareRequest(HttpServletRequest request, HttpServletResponse response) {
        super(request);
        this.response = response;
        if (response instanceof CapturedResponse captured) {
            captured.watchForForward(this);
        }
    }

    /** The container would hand out its own request, whose body has been read, and its own response. */
    @Override
    public AsyncContext startAsync() {
        return startAsync(this, response);
    }

    @Override
    public AsyncContext startAsync(ServletRequest asyncRequest, ServletResponse asyncResponse) {
        AsyncContext context = super.startAsync(asyncRequest, asyncResponse);
        started = context;
        if (response instanceof CapturedResponse captured) {
            try {
                // Now, while no other thread can be writing yet.
                captured.suspend();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return context;
    }

    /** Returns the context that the current dispatch has started, even if it is already complete. */
    public @Nullable AsyncContext startedAsync() {
        return started;
    }

    /** Notes that a further dispatch begins. */
    public void resume() {
        started = null;
    }
}
