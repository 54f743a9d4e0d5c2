openapi: 3.1.0
info: {title: Broken, version: "1"}
paths:
  /pets:
    get:
      responses:
        "200": {$ref: "#/components/responses/Pet"}
