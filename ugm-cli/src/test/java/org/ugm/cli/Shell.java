package org.ugm.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs bash in a folder, with the built launcher on the PATH. */
record Shell(Path folder) {
  Process start(String script) throws IOException {
    File home = new File("target/dist").listFiles(File::isDirectory)[0].getAbsoluteFile();
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-o", "pipefail", "-c", script)
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    environment.put("PATH", home + "/bin:" + environment.get("PATH"));
    environment.put("XDG_CACHE_HOME", new File("target/cache").getAbsolutePath());
    return builder.start();
  }

  Invocation finish(Process process) throws IOException, InterruptedException {
    if (!process.waitFor(2, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("the script hangs");
    }
    return new Invocation(
        process.exitValue(),
        Files.readString(folder.resolve("out")),
        Files.readString(folder.resolve("err")));
  }

  Invocation run(String script) throws IOException, InterruptedException {
    return finish(start(script));
  }
}
