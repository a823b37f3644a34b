/** Who is connected to whom: a cell's pins, a net's pins and paths, and the search by name. */
package org.steinwire.analysis.internal.connections;
