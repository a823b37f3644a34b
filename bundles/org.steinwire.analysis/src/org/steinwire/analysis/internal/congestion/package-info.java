/** Where wire will crowd: the demand that the Steiner trees put on a grid of bins. */
package org.steinwire.analysis.internal.congestion;
