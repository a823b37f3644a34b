/** Drives the running workbench from tests, which run on its UI thread. */
package org.steinwire.ui.internal.harness;
