/** The files that the command and the workbench write: CSV, JSON, SVG, PNG and the HTML report. */
package org.steinwire.analysis.internal.export;
