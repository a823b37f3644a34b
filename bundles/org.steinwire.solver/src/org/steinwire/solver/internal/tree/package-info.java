/** The node-depth-degree encoding of a tree, and its operators. */
package org.steinwire.solver.internal.tree;
