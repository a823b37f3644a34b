/** The Algorithm Steps view, which replays the thesis's loop on the selected net. */
package org.steinwire.ui.internal.steps;
