/** What a check found. An invalid message is a value here, never an exception. */
@NullMarked
package io.openapivalidation.report;

import org.jspecify.annotations.NullMarked;
