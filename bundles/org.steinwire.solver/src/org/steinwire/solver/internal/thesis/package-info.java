/** The heuristic of Oliveira's thesis, with and without Beasley's step 9. */
package org.steinwire.solver.internal.thesis;
