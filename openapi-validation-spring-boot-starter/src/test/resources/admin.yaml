openapi: 3.0.3
info: {title: Admin, version: "1"}
servers:
  - url: /admin
paths:
  /jobs/{id}:
    get:
      operationId: io.openapivalidation.spring.RoutingTest.Jobs@show
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, maximum: 9}}
      responses:
        "200":
          description: A job
          content:
            text/plain: {}
    put:
      operationId: replaceJob
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      requestBody:
        content:
          text/csv:
            schema: {type: array, maxItems: 2, items: {type: string}}
      responses:
        "200": {description: Replaced}
