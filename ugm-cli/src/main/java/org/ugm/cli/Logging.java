package org.ugm.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.spi.ContextAwareBase;
import org.slf4j.Logger;

/** Sends logs to standard error. It is code, not XML, because that starts faster. */
public final class Logging extends ContextAwareBase implements Configurator {
  private static final String VERBOSE = "ugm.verbose";

  static boolean isVerbose() {
    return Boolean.getBoolean(VERBOSE);
  }

  /** Takes effect if nothing has been logged yet. */
  static void setVerbose(boolean verbose) {
    System.setProperty(VERBOSE, Boolean.toString(verbose));
  }

  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    PatternLayoutEncoder encoder = new PatternLayoutEncoder();
    encoder.setContext(loggers);
    encoder.setPattern(isVerbose() ? "%level %logger{0}: %msg%n" : "ugm: %msg%n%nopex");
    encoder.start();
    ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
    appender.setContext(loggers);
    appender.setTarget("System.err");
    appender.setEncoder(encoder);
    appender.start();
    loggers.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
    // ND4J and Spark log much that a user cannot act on; their failures arrive as exceptions.
    loggers.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(isVerbose() ? Level.INFO : Level.OFF);
    loggers.getLogger("org.ugm").setLevel(isVerbose() ? Level.DEBUG : Level.WARN);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }
}
