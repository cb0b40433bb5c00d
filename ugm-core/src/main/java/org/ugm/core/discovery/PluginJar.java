package org.ugm.core.discovery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** A jar that may declare plugins, in its module descriptor or in META-INF/services. */
final class PluginJar {
  private final Path file;
  private final ClassLoader loader;

  PluginJar(Path file, List<Path> neighbours) throws IOException {
    this.file = file;
    // The jar itself first, then the libraries nearest to it.
    List<Path> ordered = new ArrayList<>(neighbours);
    ordered.sort(
        Comparator.comparing((Path jar) -> !jar.equals(file))
            .thenComparing(jar -> !jar.startsWith(file.resolveSibling(""))));
    URL[] urls = new URL[ordered.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = ordered.get(i).toUri().toURL();
    }
    loader = new OwnLibrariesFirst(urls);
  }

  /** The names of the classes that this jar offers as {@code service}. */
  Set<String> providers(Class<?> service) throws IOException {
    Set<String> names = new LinkedHashSet<>();
    try (JarFile jar = new JarFile(file.toFile())) {
      JarEntry services = jar.getJarEntry("META-INF/services/" + service.getName());
      if (services != null) {
        new String(jar.getInputStream(services).readAllBytes(), UTF_8)
            .lines()
            .map(line -> line.replaceFirst("#.*", "").strip())
            .filter(line -> !line.isEmpty())
            .forEach(names::add);
      }
      JarEntry descriptor = jar.getJarEntry("module-info.class");
      if (descriptor != null && names.isEmpty()) {
        ModuleDescriptor.read(jar.getInputStream(descriptor)).provides().stream()
            .filter(provides -> provides.service().equals(service.getName()))
            .forEach(provides -> names.addAll(provides.providers()));
      }
    }
    return names;
  }

  /** Follows ServiceLoader: a static {@code provider()} method, or else the empty constructor. */
  Object instantiate(String className) throws ReflectiveOperationException {
    Class<?> type = Class.forName(className, true, loader);
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().equals("provider")
          && method.getParameterCount() == 0
          && Modifier.isStatic(method.getModifiers())) {
        return method.invoke(null);
      }
    }
    return type.getConstructor().newInstance();
  }

  @Override
  public String toString() {
    return file.toString();
  }

  /** Lets a plugin have its own version of a library that UGM also uses. */
  private static final class OwnLibrariesFirst extends URLClassLoader {
    private static final List<String> SHARED =
        List.of(
            "java.",
            "org.ugm.api.",
            "org.ugm.core.",
            "org.ugm.problems.",
            "org.slf4j.",
            "org.nd4j.",
            "org.bytedeco.");

    OwnLibrariesFirst(URL[] urls) {
      super(urls, PluginJar.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      synchronized (getClassLoadingLock(name)) {
        boolean own =
            SHARED.stream().noneMatch(name::startsWith)
                && findResource(name.replace('.', '/') + ".class") != null;
        return own && findLoadedClass(name) == null
            ? findClass(name)
            : super.loadClass(name, resolve);
      }
    }
  }
}
