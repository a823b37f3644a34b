/** The ways in: the perspective, the sample project, the preference page, and the launcher's start-up. */
package org.steinwire.ui.internal.start;
