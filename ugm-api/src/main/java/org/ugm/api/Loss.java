package org.ugm.api;

/**
 * What a linear model minimises for each row, as a function of that row's scores. UGM supplies the
 * rest: reading, weights, the intercept, the penalty, the solver and the certificate.
 */
public interface Loss extends Plugin {
  /** What a row's label is, which also settles how many scores it has. */
  enum Target {
    /** A number, with one score. */
    NUMBER,
    /** One of two classes, given as −1 for the first and +1 for the second, with one score. */
    TWO_CLASSES,
    /** One of several classes, given by its index from 0, with a score for each class. */
    CLASSES
  }

  /** What the scores of a fitted model mean. */
  enum Link {
    /** The prediction itself; or for classes, the greatest score wins and there are no odds. */
    IDENTITY,
    /**
     * The logarithm of the prediction; or for classes, log odds, which give probabilities by
     * softmax.
     */
    LOG
  }

  Target target();

  default Link link() {
    return Link.IDENTITY;
  }

  /** The loss with these parameters. It is called from many threads at once. */
  LossFunction function(Arguments arguments);
}
