const settings = document.getElementById("swagger-ui").dataset;

// With a handler behind this page, requests go to it and not to the servers that the document names.
function toThisServer(request) {
  const url = new URL(request.url, location.href);
  request.url = location.origin + url.pathname + url.search;
  return request;
}

SwaggerUIBundle({
  dom_id: "#swagger-ui",
  url: new URL("openapi.json", location.href).href,
  deepLinking: true,
  validatorUrl: null,
  ...(settings.tryItOut === "true" ? {} : { supportedSubmitMethods: [] }),
  ...(settings.local === "true" ? { requestInterceptor: toThisServer } : {}),
});
