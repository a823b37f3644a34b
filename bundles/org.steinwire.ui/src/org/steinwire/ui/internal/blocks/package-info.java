/** The Blocks view: which part of the design has the wire. */
package org.steinwire.ui.internal.blocks;
