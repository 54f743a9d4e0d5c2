package io.openapivalidation.spring.internal.setup;

import io.openapivalidation.servlet.BeforeHandler;
import io.openapivalidation.servlet.ErrorHandler;
import io.openapivalidation.servlet.ExchangeListener;
import io.openapivalidation.servlet.ViolationListener;
import io.openapivalidation.webflux.ReactiveBeforeHandler;
import io.openapivalidation.webflux.ReactiveErrorHandler;
import io.openapivalidation.webflux.ReactiveExchangeListener;
import io.openapivalidation.webflux.ReactiveViolationListener;
import java.util.List;
import org.springframework.context.ApplicationContext;

/** Stops start-up if a bean is a hook for the other kind of server, which would never be called. */
public final class ForeignHooks {
    private record Counterparts(Class<?> servlet, Class<?> reactive) {}

    private static final List<Counterparts> HOOKS = List.of(
            new Counterparts(BeforeHandler.class, ReactiveBeforeHandler.class),
            new Counterparts(ErrorHandler.class, ReactiveErrorHandler.class),
            new Counterparts(ViolationListener.class, ReactiveViolationListener.class),
            new Counterparts(ExchangeListener.class, ReactiveExchangeListener.class));

    private ForeignHooks() {}

    public static void refuseInServletApplication(ApplicationContext context) {
        HOOKS.forEach(hook -> refuse(context, hook.reactive(), hook.servlet(), "servlet"));
    }

    public static void refuseInReactiveApplication(ApplicationContext context) {
        HOOKS.forEach(hook -> refuse(context, hook.servlet(), hook.reactive(), "WebFlux"));
    }

    private static void refuse(ApplicationContext context, Class<?> foreign, Class<?> own, String kind) {
        for (String bean : context.getBeanNamesForType(foreign, true, false)) {
            if (!context.isTypeMatch(bean, own)) {
                throw new SetupException(
                        "The bean " + bean + " implements " + foreign.getSimpleName() + ", which is never called in a "
                                + kind + " application.",
                        "Make it implement " + own.getName() + ", or remove it.");
            }
        }
    }
}
