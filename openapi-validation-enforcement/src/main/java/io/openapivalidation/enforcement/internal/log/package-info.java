/** The log lines about exchanges, masked and rate-limited. */
@NullMarked
package io.openapivalidation.enforcement.internal.log;

import org.jspecify.annotations.NullMarked;
