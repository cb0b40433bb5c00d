package org.ugm.experiments;

import com.google.inject.ConfigurationException;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.spi.Element;
import com.google.inject.spi.Elements;
import com.google.inject.spi.Message;
import com.google.inject.util.Modules;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.ugm.api.InputException;
import org.ugm.core.Plugins;
import org.ugm.experiments.plugins.PluginBindings;

/** An injector whose faults are plain {@link InputException}s rather than Guice's reports. */
final class Assembly {
  private final Injector injector;

  Assembly(Plugins discovered, List<Module> overrides) {
    List<Element> elements =
        Elements.getElements(
            Modules.override(new DefaultBindings(), new PluginBindings(discovered))
                .with(overrides));
    // Taken out first, because the injector would log what a module threw with its stack trace.
    List<Message> thrown =
        elements.stream().filter(Message.class::isInstance).map(Message.class::cast).toList();
    if (!thrown.isEmpty()) {
      throw refusal(thrown);
    }
    try {
      injector = Guice.createInjector(Elements.getModule(elements));
    } catch (CreationException e) {
      throw refusal(e.getErrorMessages());
    }
  }

  <T> T get(Class<T> type) {
    try {
      return injector.getInstance(type);
    } catch (ProvisionException e) {
      throw refusal(e.getErrorMessages());
    } catch (ConfigurationException e) {
      throw refusal(e.getErrorMessages());
    }
  }

  private static InputException refusal(Collection<Message> faults) {
    for (Message fault : faults) {
      for (Throwable cause = fault.getCause(); cause != null; cause = cause.getCause()) {
        if (cause instanceof InputException input) {
          return input;
        }
      }
    }
    InputException refusal =
        new InputException(
            faults.stream()
                .map(fault -> fault.getMessage().lines().findFirst().orElse(""))
                .distinct()
                .collect(Collectors.joining("; ", "a binding is at fault: ", "")));
    refusal.initCause(faults.iterator().next().getCause());
    return refusal;
  }
}
