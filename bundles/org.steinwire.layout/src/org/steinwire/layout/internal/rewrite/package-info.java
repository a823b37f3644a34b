/** Copies a design's file with some of its cells moved. */
package org.steinwire.layout.internal.rewrite;
