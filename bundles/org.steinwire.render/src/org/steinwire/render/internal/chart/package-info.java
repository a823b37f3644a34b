/** The charts of an estimate, drawn the same on the screen and in a report. */
package org.steinwire.render.internal.chart;
