/** Reads what an extractor found for a design's nets, from IEEE 1481 SPEF. */
package org.steinwire.layout.internal.spef;
