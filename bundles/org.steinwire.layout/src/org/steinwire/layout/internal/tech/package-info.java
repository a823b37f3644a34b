/** What a chip is made of, as immutable values in micrometres: layers, tracks, rows, macros and their shapes. */
package org.steinwire.layout.internal.tech;
