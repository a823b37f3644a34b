/** A design's columns: primitive arrays and name tables, with no object per pin, cell or net. */
package org.steinwire.layout.internal.model;
