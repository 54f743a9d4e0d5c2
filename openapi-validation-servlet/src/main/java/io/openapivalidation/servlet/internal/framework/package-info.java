/** What the filter and a web framework behind it tell each other. For the starter; it may change in any release. */
@NullMarked
package io.openapivalidation.servlet.internal.framework;

import org.jspecify.annotations.NullMarked;
