/** What becomes of one exchange: checked or not, refused or passed, logged and counted. */
@NullMarked
package io.openapivalidation.enforcement.internal.exchange;

import org.jspecify.annotations.NullMarked;
