/** Holds the exchanges of a test to an OpenAPI document, and measures how much of the document the tests touch. Each integration needs only its own library. */
@NullMarked
package io.openapivalidation.test;

import org.jspecify.annotations.NullMarked;
