/** What an adapter has of a request or a response, and the replies that it writes, as values. */
@NullMarked
package io.openapivalidation.enforcement.internal.message;

import org.jspecify.annotations.NullMarked;
