package org.steinwire.solver.internal.best.hypergraph;

/** {@code lower <= sum of coefficients[i] * x[variables[i]] <= upper}, with both limits finite. */
record Constraint(int[] variables, double[] coefficients, double lower, double upper) {}
