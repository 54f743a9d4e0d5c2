openapi: 3.0.3
info: {title: Written by hand, version: "1"}
paths:
  /files/{file}:
    get:
      operationId: getFile
      parameters:
        - {name: file, in: path, required: true, schema: {type: string, maxLength: 5}}
      responses: &text
        "200": {description: Text., content: {text/plain: {}}}
  /posts/{id}-{slug}:
    get:
      operationId: getPost
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: slug, in: path, required: true, schema: {type: string}}
      responses: *text
  /notes:
    post:
      operationId: addNote
      security: [{key: []}]
      parameters:
        - {name: draft, in: query, schema: {type: boolean}}
      requestBody:
        content:
          application/json: {schema: {$ref: "#/components/schemas/Gone"}}
      responses: *text
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}
