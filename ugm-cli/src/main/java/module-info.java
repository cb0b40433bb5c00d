/** The ugm command. */
module org.ugm.cli {
  requires static org.jspecify;
  requires ch.qos.logback.classic;
  requires ch.qos.logback.core;
  requires com.fasterxml.jackson.core;
  requires com.google.guice;
  requires info.picocli;
  requires org.slf4j;
  requires org.ugm.core;
  requires org.ugm.data;
  requires org.ugm.experiments;
  requires org.ugm.problems;

  opens org.ugm.cli to
      info.picocli;

  provides ch.qos.logback.classic.spi.Configurator with
      org.ugm.cli.Logging;
}
