package io.openapivalidation.containers.app;

import io.openapivalidation.report.UncheckedReason;
import io.openapivalidation.report.Violation;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** What happened inside the server during the latest exchange. */
public final class Witness {
    private final List<String> handled = new CopyOnWriteArrayList<>();
    private final List<Violation> violations = new CopyOnWriteArrayList<>();
    private final List<UncheckedReason> unchecked = new CopyOnWriteArrayList<>();
    private final List<String> counted = new CopyOnWriteArrayList<>();
    private volatile boolean recording = true;
    private volatile boolean listenerFails;

    /** What the handlers received; empty if none ran. */
    public List<String> handled() {
        return List.copyOf(handled);
    }

    void handled(String received) {
        if (recording) {
            handled.add(received);
        }
    }

    /** The locations of the violations that the listener heard of. */
    public List<String> violations() {
        return violations.stream().map(Violation::location).toList();
    }

    public List<UncheckedReason> unchecked() {
        return List.copyOf(unchecked);
    }

    /** The exchanges that were counted, each as its operation and its status. */
    public List<String> counted() {
        return List.copyOf(counted);
    }

    void counted(String exchange) {
        if (recording) {
            counted.add(exchange);
        }
    }

    /** Makes the listener throw, until the next exchange begins. */
    public void breakListener() {
        listenerFails = true;
    }

    /** Keeps nothing until the next exchange begins, so that a long run does not fill the heap. */
    public void lookAway() {
        recording = false;
    }

    void heard(List<Violation> found, Collection<UncheckedReason> reasons) {
        if (recording) {
            violations.addAll(found);
            unchecked.addAll(reasons);
        }
        if (listenerFails) {
            throw new IllegalStateException("The listener failed.");
        }
    }

    void reset() {
        handled.clear();
        counted.clear();
        violations.clear();
        unchecked.clear();
        recording = true;
        listenerFails = false;
    }
}
