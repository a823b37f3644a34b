/** The Wire Estimate view: the drawing of a design, and the gestures on it. */
package org.steinwire.ui.internal.layout;
