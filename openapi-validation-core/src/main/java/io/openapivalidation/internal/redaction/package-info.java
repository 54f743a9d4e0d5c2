/** Keeps submitted values out of reports and logs. It depends on no other package. */
@NullMarked
package io.openapivalidation.internal.redaction;

import org.jspecify.annotations.NullMarked;
