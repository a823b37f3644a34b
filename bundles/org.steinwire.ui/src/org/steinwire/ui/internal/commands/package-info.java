/** Handlers of the commands that act on a window's design, whichever view is active. */
package org.steinwire.ui.internal.commands;
