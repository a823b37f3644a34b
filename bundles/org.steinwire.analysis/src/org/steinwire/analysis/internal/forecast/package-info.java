/** Predicts a design's routed wire and its parasitics, and writes them as SPEF. */
package org.steinwire.analysis.internal.forecast;
