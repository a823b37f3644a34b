/** Takes files to their figures, the same way for the workbench and the command. */
package org.steinwire.analysis.internal.run;
