/** Bookshelf placements, which are spread over .aux, .nodes, .nets, .pl and .scl files. */
package org.steinwire.layout.internal.bookshelf;
