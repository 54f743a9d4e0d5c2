package io.openapivalidation.servlet.internal.request;

import jakarta.servlet.ServletRequest;

/** The containers that differ where the servlet specification is silent. */
public enum ServletContainer {
    TOMCAT,
    JETTY,
    UNDERTOW,
    OTHER;

    public static ServletContainer of(ServletRequest request) {
        String name = request.getServletContext().getServerInfo();
        if (name.startsWith("Apache Tomcat")) {
            return TOMCAT;
        }
        return name.startsWith("jetty") ? JETTY : name.contains("Undertow") ? UNDERTOW : OTHER;
    }
}
