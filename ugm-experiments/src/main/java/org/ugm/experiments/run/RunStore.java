package org.ugm.experiments.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import org.ugm.core.io.AtomicFile;

/** Keeps finished work in a folder, one file each; or nowhere. */
public final class RunStore {
  // Version 1 lacks the notes and the counts of trials and Hessians, and version 2 the total work
  // and the Lyapunov value. What is lacking loads as unknown.
  private static final int VERSION = 3;

  private final ObjectMapper json = new ObjectMapper();
  private final Optional<Path> folder;

  /** With no folder, nothing is kept. */
  public RunStore(Optional<Path> folder) {
    this.folder = folder;
  }

  /** Makes the folder, so that a bad one shows before any run. */
  void open() {
    folder.ifPresent(AtomicFile::createFolder);
  }

  /** What was stored under the key. A damaged file counts as absent, so its run is made again. */
  <T> Optional<T> load(String key, Class<T> type) {
    return folder
        .map(path -> path.resolve(key + ".json"))
        .filter(Files::isRegularFile)
        .map(
            file -> {
              try {
                JsonNode stored = json.readTree(file.toFile());
                int version = stored.path("version").asInt();
                return version >= 1 && version <= VERSION
                    ? json.treeToValue(stored.get("content"), type)
                    : null;
              } catch (IOException | IllegalArgumentException e) {
                LoggerFactory.getLogger(RunStore.class)
                    .warn("{} is damaged, so its run is made again", file);
                return null;
              }
            });
  }

  void save(String key, Object content) {
    folder.ifPresent(
        path ->
            AtomicFile.write(
                path.resolve(key + ".json"),
                out ->
                    out.write(
                        json.writeValueAsString(
                            json.createObjectNode()
                                .put("version", VERSION)
                                .putPOJO("content", content)))));
  }
}
