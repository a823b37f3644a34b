/**
 * Estimates the wire of a placed design: give an {@link org.steinwire.analysis.Estimator} a design, and read the
 * lengths from the {@link org.steinwire.analysis.Estimate}.
 */
package org.steinwire.analysis;
