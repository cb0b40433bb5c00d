package org.ugm.spark.engine;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLDecoder;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobExpander;
import org.apache.hadoop.fs.GlobFilter;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapred.FileInputFormat;
import org.apache.hadoop.mapred.JobConf;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.data.read.Format;
import org.ugm.data.read.Source;

/** The files that a location names: as they are listed, and else in the order of their names. */
final class HadoopFiles {
  private static final Pattern WITH_SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:/.*|file:.*");

  private static final Pattern URI_LIST = Pattern.compile(",[a-zA-Z][a-zA-Z0-9+.-]*:/");
  // Hadoop's markers and checksums, and a file that its shell is still writing.
  private static final Pattern HIDDEN = Pattern.compile("(?s)[_.].*|.*\\._COPYING_");

  private static final int SAMPLE_BYTES = 1 << 16;

  private final String location;
  private final Set<Path> seen = new HashSet<>();
  private final JobConf job;
  private final List<FileStatus> files = new ArrayList<>();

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
      if (URI_LIST.matcher(location).find() || !addLiteral(location)) {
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
        name.replaceFirst("^file:", "")
            + ": cannot read it: "
            + reason.lines().findFirst().orElse(""),
        cause);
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
      if (system instanceof LocalFileSystem local) {
        requireNoBrokenLink(local.pathToFile(status.getPath()));
      }
      addVisible(system, system.listStatus(status.getPath()));
    } else if (!seen.add(status.getPath())) {
      throw new InputException(
          location + ": this names " + nameOf(status.getPath().toString()) + " twice");
    } else if (status.getLen() > 0) {
      files.add(status);
    }
  }

  /** Hadoop would leave it out of the folder's list. */
  private static void requireNoBrokenLink(File folder) {
    for (File child : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
      if (!child.exists() && !HIDDEN.matcher(child.getName()).matches()) {
        throw new InputException(child + ": this link leads to no file");
      }
    }
  }

  private void addVisible(FileSystem system, FileStatus[] found) throws IOException {
    Arrays.sort(found);
    for (FileStatus status : found) {
      if (!HIDDEN.matcher(status.getPath().getName()).matches()) {
        add(system, status);
      }
    }
  }

  /** Says what the first file is, if it is something else. A part without rows shows nothing. */
  private void requireLibsvm(Path file) {
    String name = nameOf(file.toString());
    try (InputStream text = TextLines.open(file, job)) {
      byte[] start = text.readNBytes(SAMPLE_BYTES);
      if (!new String(start, StandardCharsets.UTF_8).isBlank()) {
        Format format = Format.of(Source.of(name, new ByteArrayInputStream(start)), Format.LIBSVM);
        if (format != Format.LIBSVM) {
          throw new InputException(name + ": Spark reads LIBSVM files, and this is " + format);
        }
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }
}
