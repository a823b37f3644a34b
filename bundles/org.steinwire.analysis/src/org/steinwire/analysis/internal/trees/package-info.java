/** An estimate's trees, built again in parallel for those who need more than their lengths. */
package org.steinwire.analysis.internal.trees;
