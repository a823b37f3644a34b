/** Trees whose paths from the driver are bounded. */
package org.steinwire.solver.internal.bounded;
