package io.openapivalidation.spring;

import io.openapivalidation.servlet.ExchangeListener;

/** A bean of this package that wants to hear of each document's exchanges apart. */
interface ExchangeListeners {
    ExchangeListener listenerFor(Spec spec);
}
