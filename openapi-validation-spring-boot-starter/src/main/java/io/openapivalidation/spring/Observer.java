package io.openapivalidation.spring;

import io.openapivalidation.servlet.FilterOptions;

/** A bean of this package that hears of each document's exchanges apart. */
interface Observer {

    void attach(Spec spec, FilterOptions.Builder filter);
}
