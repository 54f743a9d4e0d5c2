package io.openapivalidation.containers.app;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.LoggerFactory;

/** Captures what the product logs. */
public final class Logs {
    private Logs() {}

    /** Returns each entry at or above the level, with its stack trace. */
    public static List<String> during(Server server, String level, Runnable work) {
        server.port(); // Starting Spring Boot resets the logging system.
        List<String> entries = new CopyOnWriteArrayList<>();
        var appender = new AppenderBase<ILoggingEvent>() {
            @Override
            protected void append(ILoggingEvent event) {
                var thrown = event.getThrowableProxy();
                entries.add(event.getFormattedMessage() + (thrown == null ? "" : ThrowableProxyUtil.asString(thrown)));
            }
        };
        appender.start();
        Logger logger = (Logger) LoggerFactory.getLogger("io.openapivalidation");
        logger.setLevel(Level.valueOf(level));
        logger.addAppender(appender);
        try {
            work.run();
        } finally {
            logger.detachAppender(appender);
            logger.setLevel(null);
        }
        return entries;
    }
}
