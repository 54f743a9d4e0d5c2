/** Leads a servlet request through the checks, across its dispatches. */
@NullMarked
package io.openapivalidation.servlet.internal.exchange;

import org.jspecify.annotations.NullMarked;
