/** Changes the text of a YAML or JSON file to hold another tree, and leaves every other byte as it is. */
@NullMarked
package io.openapivalidation.internal.splice;

import org.jspecify.annotations.NullMarked;
