/** The SWT back end of the drawings, and the canvases that show them. */
package org.steinwire.ui.internal.canvas;
