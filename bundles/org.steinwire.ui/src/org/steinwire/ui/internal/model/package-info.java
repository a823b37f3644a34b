/** The design that a workbench window has open: its estimate, selection and what-if, and how they follow its files. */
package org.steinwire.ui.internal.model;
