/** Parameters and form fields: from text in each style to the values that their schemas judge. */
@NullMarked
package io.openapivalidation.internal.parameter;

import org.jspecify.annotations.NullMarked;
