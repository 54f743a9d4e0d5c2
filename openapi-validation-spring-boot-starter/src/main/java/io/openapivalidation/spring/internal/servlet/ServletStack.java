package io.openapivalidation.spring.internal.servlet;

import io.openapivalidation.servlet.ErrorHandler;
import io.openapivalidation.servlet.internal.framework.Framework;
import io.openapivalidation.spring.internal.controller.ControllerPrefixes;
import io.openapivalidation.spring.internal.controller.Controllers;
import io.openapivalidation.spring.internal.document.ConfiguredDocuments;

/** The framework that answers a servlet application's requests. One bean of this type is declared. */
public interface ServletStack {
    ControllerPrefixes prefixes();

    /** Returns the controllers, once the application's own mappings are registered. */
    Controllers controllers(ConfiguredDocuments documents);

    Framework framework(Controllers controllers);

    /** Returns the handler that gives refusals to the application's controller advice. */
    ErrorHandler adviceHandler();
}
