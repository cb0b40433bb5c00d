package org.ugm.api;

/**
 * The cost of a run. The first four counts do not overlap: a trial that computes a gradient, as
 * every call of a lambda does, counts as a gradient. What an oracle does to {@link Oracle#certify
 * certify} a point counts in the products and passes alone.
 *
 * @param gradients evaluations of the gradient
 * @param lineSearchTrials values and slopes found without a gradient, the scalar C among them
 * @param hessianProducts products of the Hessian with a vector
 * @param hessians Hessian diagonals and dense Hessians
 * @param products products with the data matrix or its transpose; for a lambda, calls
 * @param passes readings of the whole data; two products in one reading are one pass
 */
public record Work(
    long gradients,
    long lineSearchTrials,
    long hessianProducts,
    long hessians,
    long products,
    long passes) {}
