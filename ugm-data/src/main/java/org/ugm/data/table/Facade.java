package org.ugm.data.table;

/**
 * The base of a public class that stands for an internal object. It lets UGM's other modules reach
 * that object through {@link Facades}, with no public method to promise and no package cycle.
 *
 * @param <T> the internal type
 */
public abstract class Facade<T> {
  final T inside;

  protected Facade(T inside) {
    this.inside = inside;
  }
}
