/** What the checks saw where a message and the document disagree, for reports and suggestions. */
@NullMarked
package io.openapivalidation.internal.evidence;

import org.jspecify.annotations.NullMarked;
