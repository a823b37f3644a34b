/** Two placements of one design, net by net. */
package org.steinwire.analysis.internal.diff;
