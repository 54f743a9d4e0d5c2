package io.openapivalidation.sample;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A book; one that is being added has no id yet. */
record Book(@Nullable Long id, String title, String author, String genre, BigDecimal price) {}
