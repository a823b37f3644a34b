/** A table that stays quick however many rows it has. */
package org.steinwire.ui.internal.table;
