/** What Viewfront hands back: reports as text, JSON and HTML, and archives for Rodin. */
@NullMarked
package org.viewfront.report;

import org.jspecify.annotations.NullMarked;
