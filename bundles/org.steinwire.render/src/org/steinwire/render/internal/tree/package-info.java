/** Pictures of one net on its own: its tree, a pair of trees, a step of the algorithm. */
package org.steinwire.render.internal.tree;
