package townsfolk.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import org.slf4j.Logger;

/** Sends the log to stderr as plain lines. It is code rather than XML, whose parsing would slow every start. */
public final class LogSetup extends ContextAwareBase implements Configurator {
    @Override
    public ExecutionStatus configure(LoggerContext loggers) {
        if (!Boolean.getBoolean(Main.COMMAND)) {
            // A program that calls townsfolk keeps its own logging.
            return ExecutionStatus.INVOKE_NEXT_IF_ANY;
        }
        AppenderBase<ILoggingEvent> stderr = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                System.err.println((event.getLevel() == Level.WARN ? "warning: " : "") + event.getFormattedMessage());
            }
        };
        stderr.setContext(loggers);
        stderr.start();
        loggers.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(stderr);
        loggers.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.INFO);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }
}
