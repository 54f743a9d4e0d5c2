/** JSON values from messages: strict reading and scanning within limits, and numbers in one exact form. */
@NullMarked
package io.openapivalidation.internal.json;

import org.jspecify.annotations.NullMarked;
