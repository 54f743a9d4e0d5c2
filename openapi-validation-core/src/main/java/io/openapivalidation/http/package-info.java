/** Requests and responses as plain values, free of any server or client library. */
@NullMarked
package io.openapivalidation.http;

import org.jspecify.annotations.NullMarked;
