package org.ugm.api;

import java.util.List;

/** The plugins that can be had by name. */
public interface PluginSource {
  /** Every plugin of a type, in the order of their names. */
  <T extends Plugin> List<T> all(Class<T> type);
}
