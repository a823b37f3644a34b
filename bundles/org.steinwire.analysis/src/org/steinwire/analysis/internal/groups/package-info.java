/** Which part of a design has the wire: totals by block and by kind of net. */
package org.steinwire.analysis.internal.groups;
