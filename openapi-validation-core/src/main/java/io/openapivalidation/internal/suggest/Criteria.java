package io.openapivalidation.internal.suggest;

/**
 * What counts as evidence.
 *
 * @param minExchanges how many exchanges an edit needs
 * @param undeclaredProperties whether to add the properties that open schemas do not name
 */
public record Criteria(int minExchanges, boolean undeclaredProperties) {}
