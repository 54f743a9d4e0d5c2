/** Holds back or copies what the application writes. */
@NullMarked
package io.openapivalidation.servlet.internal.response;

import org.jspecify.annotations.NullMarked;
