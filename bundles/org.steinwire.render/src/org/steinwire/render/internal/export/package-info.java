/** Pictures as files: SVG, PNG and the HTML report. */
package org.steinwire.render.internal.export;
