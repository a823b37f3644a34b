/** What every part of the workbench bundle uses: its ids, its preferences and its background work. */
package org.steinwire.ui.internal;
