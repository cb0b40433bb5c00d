package org.ugm.core.discovery;

import org.ugm.api.Plugin;

/** A plugin that loaded, with the jar it came from. */
public record Found(Class<? extends Plugin> type, String name, Plugin plugin, String origin) {
  /** Whether this must step aside for the other. */
  public boolean yieldsTo(Found other) {
    return type.equals(other.type)
        && name.equals(other.name)
        && plugin.yieldsName()
        && !other.plugin.yieldsName();
  }
}
