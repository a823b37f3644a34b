/** The {@code steinwire} command. It reads flags and prints; the analysis bundle does the work. */
package org.steinwire.cli;
