/** The data files that the command and the workbench write. */
package org.steinwire.analysis.internal.export;
