/** Pictures of one net on its own: its tree, or a step of the algorithm. */
package org.steinwire.render.internal.tree;
