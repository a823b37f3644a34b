/** Questions about an estimate's nets: which match, in what order, how they are distributed, which took a detour. */
package org.steinwire.analysis.internal.nets;
