package org.ugm.spark.engine;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.URI;
import java.net.URLDecoder;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobExpander;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.mapred.FileInputFormat;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapred.TextInputFormat;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.data.read.Format;
import org.ugm.data.read.Source;

/** The files that a location names, in the order of their names. */
final class HadoopFiles {
  private static final Pattern WITH_SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:/.*|file:.*");

  // Enough to tell compression and UTF-16 from UTF-8.
  private static final int MAGIC_BYTES = 6;

  private final String location;
  private final JobConf job;
  private final List<FileStatus> files = new ArrayList<>();

  /** Reads just the files that it is given. Hadoop's own would take their names for patterns. */
  static final class Lines extends TextInputFormat {
    @Override
    protected FileStatus[] listStatus(JobConf job) throws IOException {
      Path[] paths = getInputPaths(job);
      FileStatus[] found = new FileStatus[paths.length];
      for (int i = 0; i < paths.length; i++) {
        found[i] = paths[i].getFileSystem(job).getFileStatus(paths[i]);
      }
      return found;
    }
  }

  /**
   * Hadoop's own looks for a checksum file first, and cannot spell its name if that has a colon.
   */
  static final class LocalFiles extends LocalFileSystem {
    @Override
    public FSDataInputStream open(Path file, int bufferSize) throws IOException {
      return file.getName().contains(":")
          ? getRaw().open(file, bufferSize)
          : super.open(file, bufferSize);
    }
  }

  HadoopFiles(String location, Configuration configuration) {
    this.location = location;
    job = new JobConf(configuration);
    job.setClass("fs.file.impl", LocalFiles.class, FileSystem.class);
    job.setBoolean("fs.file.impl.disable.cache", true);
    try {
      // Only what is no name as it stands is taken for a list.
      if (!addLiteral(location)) {
        for (String each : listed(location)) {
          if (!addLiteral(each) && !addMatches(each)) {
            throw new InputException(each + ": no such file" + whereSought(each));
          }
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw unreadable(location, e);
    }
    if (files.isEmpty()) {
      throw new InputException(
          location
              + ": there is nothing to read; files that are empty, or in a folder begin with _ or a"
              + " dot, are skipped");
    }
    FileInputFormat.setInputPaths(
        job, files.stream().map(FileStatus::getPath).toArray(Path[]::new));
    requireLibsvm(files.get(0).getPath());
  }

  /** Refuses what cannot be on a cluster, before one is started. */
  static void requireNoStream(String location) {
    java.nio.file.Path local = localPath(location);
    if (location.equals("-")
        || (local != null && !Files.isRegularFile(local) && !Files.isDirectory(local))) {
      throw new InputException(
          location + ": Spark needs a file that its workers can open, not a stream");
    }
  }

  JobConf job() {
    return job;
  }

  /** What errors call one of the files. */
  String nameOf(String path) {
    java.nio.file.Path local = localPath(location);
    return local != null && Files.isRegularFile(local) ? location : path.replaceFirst("^file:", "");
  }

  int count() {
    return files.size();
  }

  static InputException unreadable(String name, Throwable cause) {
    Throwable root = cause;
    while (root.getCause() != null && !(root instanceof IOException)) {
      root = root.getCause();
    }
    String reason =
        root instanceof EOFException
            ? "the compressed data is truncated"
            : root instanceof UnknownHostException
                ? "the host " + root.getMessage() + " is unknown"
                : String.valueOf(root.getMessage());
    return new InputException(
        name + ": cannot read it: " + reason.lines().findFirst().orElse(""), cause);
  }

  /** Commas inside braces belong to a pattern. */
  private static List<String> listed(String location) {
    return List.of(location.split(",(?![^{]*})"));
  }

  private static java.nio.file.@Nullable Path localPath(String name) {
    try {
      java.nio.file.Path path = java.nio.file.Path.of(name);
      return !name.isEmpty() && Files.exists(path) ? path : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** A name without a scheme is local if it exists here, and else is on the default file system. */
  private static Path pathOf(String name) {
    java.nio.file.Path local = localPath(name);
    if (local != null) {
      return new Path("file", null, local.toAbsolutePath().toString());
    }
    return WITH_SCHEME.matcher(name).matches() ? new Path(name) : new Path(null, null, name);
  }

  private String whereSought(String name) {
    URI home = FileSystem.getDefaultUri(job);
    return WITH_SCHEME.matcher(name).matches() || "file".equals(home.getScheme())
        ? ""
        : ", here or on " + home;
  }

  private boolean addLiteral(String name) throws IOException {
    Path path = pathOf(name);
    FileSystem system = path.getFileSystem(job);
    if (system.exists(path)) {
      add(system, system.getFileStatus(path));
      return true;
    }
    // A URI that a program has made spells odd characters with percent signs.
    String decoded =
        WITH_SCHEME.matcher(name).matches()
            ? name.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B")
            : "";
    decoded = URLDecoder.decode(decoded, StandardCharsets.UTF_8);
    return !decoded.isEmpty() && !decoded.equals(name) && addLiteral(decoded);
  }

  private boolean addMatches(String pattern) throws IOException {
    Path path = pathOf(pattern);
    FileSystem system = path.getFileSystem(job);
    List<FileStatus> matches = new ArrayList<>();
    for (String each : GlobExpander.expand(system.makeQualified(path).toUri().getPath())) {
      matches.addAll(matches(system, system.makeQualified(new Path(null, null, each))));
    }
    addVisible(system, matches.toArray(FileStatus[]::new));
    return !matches.isEmpty();
  }

  /** Hadoop's own search fails in a folder in which any name has a colon. */
  private static List<FileStatus> matches(FileSystem system, Path pattern) throws IOException {
    if (system.exists(pattern)) {
      return List.of(system.getFileStatus(pattern));
    }
    List<FileStatus> found = new ArrayList<>();
    for (FileStatus folder : pattern.isRoot() ? found : matches(system, pattern.getParent())) {
      if (folder.isDirectory()) {
        found.addAll(
            List.of(system.listStatus(folder.getPath(), new GlobFilter(pattern.getName()))));
      }
    }
    return found;
  }

  private void add(FileSystem system, FileStatus status) throws IOException {
    if (status.isDirectory()) {
      addVisible(system, system.listStatus(status.getPath()));
    } else if (status.getLen() > 0) {
      files.add(status);
    }
  }

  /** Hadoop keeps its markers and checksums, such as _SUCCESS, beside the data. */
  private void addVisible(FileSystem system, FileStatus[] found) throws IOException {
    Arrays.sort(found);
    for (FileStatus status : found) {
      if (!status.getPath().getName().matches("(?s)[_.].*")) {
        add(system, status);
      }
    }
  }

  /** Says what the first file is, if that is not what Hadoop's reader takes it for. */
  private void requireLibsvm(Path file) {
    String name = nameOf(file.toString());
    try (InputStream raw = open(file)) {
      byte[] start = raw.readNBytes(MAGIC_BYTES);
      // A part without rows may be a few bytes of compression and nothing else.
      if (start.length < MAGIC_BYTES) {
        return;
      }
      try (Source source =
          Source.of(name, new SequenceInputStream(new ByteArrayInputStream(start), raw))) {
        Format format = Format.of(source, Format.LIBSVM);
        if (format != Format.LIBSVM) {
          throw source.error("Spark reads LIBSVM files, and this is " + format);
        }
        String text = new String(start, StandardCharsets.UTF_8).replace("\ufeff", "");
        if (!source.head().startsWith(text.replace("\ufffd", ""))) {
          throw source.error(
              "Spark reads UTF-8, either plain or compressed in a file named for its method, such"
                  + " as *.gz or *.bz2");
        }
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private InputStream open(Path file) throws IOException {
    InputStream raw = file.getFileSystem(job).open(file);
    CompressionCodec codec = new CompressionCodecFactory(job).getCodec(file);
    return codec == null ? raw : codec.createInputStream(raw);
  }
}
