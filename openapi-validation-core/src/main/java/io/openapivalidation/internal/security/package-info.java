/** Security requirements: that credentials are present and of the right shape, and what a handler says of them. */
@NullMarked
package io.openapivalidation.internal.security;

import org.jspecify.annotations.NullMarked;
