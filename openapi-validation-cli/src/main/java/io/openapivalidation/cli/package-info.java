/** The command line. Its commands and flags are what is public, not its classes. */
@NullMarked
package io.openapivalidation.cli;

import org.jspecify.annotations.NullMarked;
