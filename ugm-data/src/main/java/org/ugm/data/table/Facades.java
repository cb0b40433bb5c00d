package org.ugm.data.table;

/** Opens a {@link Facade}. It is a class apart, since the public classes would inherit a method. */
public final class Facades {
  private Facades() {}

  public static <T> T inside(Facade<T> facade) {
    return facade.inside;
  }
}
