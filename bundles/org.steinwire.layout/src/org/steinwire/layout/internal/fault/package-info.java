/** Reports the faults in a file that is read beside a finished design, as those of the design's own are. */
package org.steinwire.layout.internal.fault;
