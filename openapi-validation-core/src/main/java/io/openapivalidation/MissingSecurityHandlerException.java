package io.openapivalidation;

import io.openapivalidation.internal.text.Wording;
import java.util.Collection;
import java.util.List;

/**
 * Some security schemes have a handler, but another that an operation uses has none and is not presence-only. A handler
 * under a wrong name shows in this way too. Thrown only while a validator is built.
 */
public final class MissingSecurityHandlerException extends IllegalStateException {
    private final transient List<String> schemes;
    private final transient List<String> unusedHandlers;

    MissingSecurityHandlerException(Collection<String> schemes, Collection<String> unusedHandlers) {
        super("No SecurityHandler is registered for the security scheme " + Wording.list(schemes, "or")
                + ": register one, or list the scheme as presence-only."
                + (unusedHandlers.isEmpty()
                        ? ""
                        : " No operation uses a scheme named " + Wording.list(unusedHandlers, "or")
                                + ", so that handler may be misnamed."));
        this.schemes = List.copyOf(schemes);
        this.unusedHandlers = List.copyOf(unusedHandlers);
    }

    /** Returns the names of the schemes that lack a handler, sorted. */
    public List<String> schemes() {
        return schemes;
    }

    /** Returns the names under which a handler is registered although no operation uses such a scheme, sorted. */
    public List<String> unusedHandlers() {
        return unusedHandlers;
    }
}
