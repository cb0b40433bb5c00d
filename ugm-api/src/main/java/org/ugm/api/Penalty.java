package org.ugm.api;

/**
 * A convex term h that is added to a smooth function, and need not be smooth itself. A linear model
 * minimises its mean loss + λ·h(W).
 */
public interface Penalty extends Plugin {
  /**
   * The penalty with these parameters, on points with {@code width} coordinates side by side for
   * each of so many features. It is called from many threads at once.
   */
  PenaltyFunction function(Arguments arguments, int features, int width);
}
