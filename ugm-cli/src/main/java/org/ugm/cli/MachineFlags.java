package org.ugm.cli;

import org.ugm.api.Backend;
import org.ugm.api.Options;
import picocli.CommandLine.Option;

/** Which arithmetic runs, and on how many threads. */
final class MachineFlags {
  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "The arithmetic: auto (default), nd4j, simd or scalar.")
  private Backend backend = Backend.AUTO;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use (default: all cores).")
  private int threads = Options.defaults().threads();

  Options options() {
    return Options.defaults().withBackend(backend).withThreads(threads);
  }
}
