/** Acting on a what-if: the list of its moves, and their export. */
package org.steinwire.ui.internal.moves;
