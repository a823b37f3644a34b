/** Walking over a design's nets quickly: lists of nets, pin buffers and worker threads. */
package org.steinwire.analysis.internal.work;
