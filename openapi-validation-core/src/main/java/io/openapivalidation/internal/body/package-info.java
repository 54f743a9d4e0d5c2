/** Bodies: which media type applies, and how its bytes become the value that a schema judges. */
@NullMarked
package io.openapivalidation.internal.body;

import org.jspecify.annotations.NullMarked;
