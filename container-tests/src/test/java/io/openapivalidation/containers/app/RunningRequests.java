package io.openapivalidation.containers.app;

import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * Knows when the server has begun a request, and when it is done with all. It is a listener because no filter could know: the
 * product's outermost one counts an exchange that threw only after every other filter has returned.
 */
final class RunningRequests implements ServletRequestListener, AsyncListener {
    private final AtomicInteger begun = new AtomicInteger();
    private final AtomicInteger running = new AtomicInteger();

    @Override
    public void requestInitialized(ServletRequestEvent event) {
        running.incrementAndGet();
        begun.incrementAndGet();
    }

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
        running.decrementAndGet();
    }

    /** Some containers destroy a request after each dispatch, so an asynchronous one is followed until it completes. */
    void follow(AsyncContext async) {
        running.incrementAndGet();
        async.addListener(this);
    }

    int begun() {
        return begun.get();
    }

    void awaitBegun(int count) {
        if (!comesTrue(() -> begun.get() >= count)) {
            throw new AssertionError("The server never began the request.");
        }
    }

    /** A client can have the whole reply before the filter has checked it. */
    void awaitNone() {
        if (!comesTrue(() -> running.get() == 0)) {
            throw new AssertionError(running.getAndSet(0) + " exchanges never ended.");
        }
    }

    private static boolean comesTrue(BooleanSupplier condition) {
        long deadline = System.nanoTime() + Duration.ofSeconds(30).toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            LockSupport.parkNanos(200_000);
        }
        return true;
    }

    @Override
    public void onComplete(AsyncEvent event) {
        running.decrementAndGet();
    }

    @Override
    public void onStartAsync(AsyncEvent event) {
        event.getAsyncContext().addListener(this);
    }

    @Override
    public void onTimeout(AsyncEvent event) {}

    @Override
    public void onError(AsyncEvent event) {}
}
