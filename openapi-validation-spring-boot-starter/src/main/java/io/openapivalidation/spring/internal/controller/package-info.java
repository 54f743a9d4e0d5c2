/** Matches the application's controller methods with the documents' operations. */
@NullMarked
package io.openapivalidation.spring.internal.controller;

import org.jspecify.annotations.NullMarked;
