package org.ugm.experiments.plugins;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.util.Providers;
import com.google.inject.util.Types;
import java.util.List;
import java.util.Set;
import org.ugm.api.Plugin;
import org.ugm.core.Plugins;

/** Binds a set for each type of plugin, and fills it with those that were discovered. */
public final class PluginBindings extends AbstractModule {
  private final Plugins discovered;

  public PluginBindings(Plugins discovered) {
    this.discovered = discovered;
  }

  @Override
  protected void configure() {
    PluginSets.TYPES.forEach(this::bindSet);
  }

  private <T extends Plugin> void bindSet(Class<T> type) {
    // Duplicates are let through, for PluginSets to refuse by name.
    Multibinder<T> set = Multibinder.newSetBinder(binder(), type).permitDuplicates();
    // Guice would search an instance's members, which may name classes that are not installed.
    discovered.all(type).forEach(plugin -> set.addBinding().toProvider(Providers.of(plugin)));
  }

  @Provides
  @Singleton
  PluginSets sets(Injector injector) {
    return new PluginSets(discovered, type -> members(injector, type));
  }

  private static <T> List<T> members(Injector injector, Class<T> type) {
    Set<?> set = (Set<?>) injector.getInstance(Key.get(Types.setOf(type)));
    return set.stream().map(type::cast).toList();
  }
}
