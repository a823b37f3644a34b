/** The Nets view: a sortable, filterable table of the design's nets. */
package org.steinwire.ui.internal.nets;
