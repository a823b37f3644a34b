/** Limits on wire length, and the nets that exceed them. */
package org.steinwire.analysis.internal.budget;
