/** What every solver implements and shares. */
package org.steinwire.solver.internal.engine;
