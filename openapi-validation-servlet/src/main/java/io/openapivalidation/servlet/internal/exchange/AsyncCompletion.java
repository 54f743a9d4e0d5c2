package io.openapivalidation.servlet.internal.exchange;

import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import java.io.IOException;

/** Ends an asynchronous exchange that no further dispatch through the filter has ended. */
final class AsyncCompletion implements AsyncListener {
    interface Ending {
        void end(boolean answered) throws IOException;
    }

    private final Ending ending;
    private volatile boolean failed;

    AsyncCompletion(Ending ending) {
        this.ending = ending;
    }

    @Override
    public void onComplete(AsyncEvent event) throws IOException {
        ending.end(!failed);
    }

    @Override
    public void onTimeout(AsyncEvent event) {
        failed = true;
    }

    @Override
    public void onError(AsyncEvent event) {
        failed = true;
    }

    /** A new asynchronous cycle forgets its listeners. */
    @Override
    public void onStartAsync(AsyncEvent event) {
        event.getAsyncContext().addListener(this);
    }
}
