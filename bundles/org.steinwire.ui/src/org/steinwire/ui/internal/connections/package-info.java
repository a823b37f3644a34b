/** The Connections view: a net's pins and paths, a cell's nets, and the way from one to the next. */
package org.steinwire.ui.internal.connections;
