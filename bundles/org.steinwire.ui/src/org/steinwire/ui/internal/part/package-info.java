/** What the views and handlers of a design have in common. */
package org.steinwire.ui.internal.part;
