openapi: 3.0.3
info: {title: Container tests, version: "1"}
servers:
  - url: /api
paths:
  # Served by RawServlet, with or without Spring. The header X-Way says how the servlet reads or writes.
  /raw/echo:
    post:
      operationId: echo
      parameters:
        - {name: dry, in: query, schema: {type: boolean}}
        - {name: X-Count, in: header, schema: {type: integer}}
        - {name: flavour, in: cookie, schema: {type: string, enum: [plain]}}
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Pet"}}
          application/xml: {schema: {$ref: "#/components/schemas/Pet"}}
          application/yaml: {schema: {$ref: "#/components/schemas/Pet"}}
      responses: &bytes
        "200":
          description: Bytes that no schema describes.
          content:
            application/octet-stream: {schema: {type: string, format: binary}}
  /raw/form:
    parameters: &formQuery
      - {name: tag, in: query, schema: {type: array, items: {type: string, maxLength: 10}}}
    post: {operationId: postForm, requestBody: {$ref: "#/components/requestBodies/Form"}, responses: *bytes}
    put: {operationId: putForm, requestBody: {$ref: "#/components/requestBodies/Form"}, responses: *bytes}
  /raw/parts:
    post: {operationId: postParts, requestBody: {$ref: "#/components/requestBodies/Photo"}, responses: *bytes}
  /raw/blob:
    get:
      operationId: download
      responses:
        "200":
          description: Many bytes.
          content: &blob
            application/octet-stream: {schema: {type: string, format: binary}}
            application/json: {schema: {type: array}}
    post:
      operationId: upload
      requestBody:
        required: true
        content: *blob
      responses: *bytes
  /raw/reply:
    get:
      operationId: reply
      responses:
        "200":
          description: A pet, or events.
          content:
            application/json: {schema: {$ref: "#/components/schemas/Pet"}}
            text/event-stream: {schema: {type: string}}
        "204": {description: Nothing.}
        "302": {description: Elsewhere.}
        "404": {$ref: "#/components/responses/Pet"}
  /raw/secret:
    get:
      operationId: secret
      security: [{bearer: [], key: []}]
      parameters:
        - {name: limit, in: query, schema: {type: integer}}
      responses: *bytes
  /raw/onward:
    post:
      operationId: onward
      parameters:
        - {name: note, in: query, schema: {type: string}}
      requestBody:
        content:
          application/json: {schema: {type: object}}
      responses: *bytes

  # Served by Spring MVC.
  /pets:
    get:
      operationId: listPets
      parameters:
        - {name: limit, in: query, required: true, schema: {type: integer, maximum: 100}}
      responses: &pet
        "200": {$ref: "#/components/responses/Pet"}
    post:
      operationId: addPet
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Pet"}}
      responses: *pet
  /pets/{petId}:
    parameters:
      - {name: petId, in: path, required: true, schema: {type: integer, maximum: 1000}}
    get:
      operationId: getPet
      responses:
        "200": {$ref: "#/components/responses/Pet"}
        "404": {$ref: "#/components/responses/Pet"}
        "409": {$ref: "#/components/responses/Pet"}
    post:
      operationId: touchPet
      requestBody:
        content:
          application/x-www-form-urlencoded: {schema: {type: object, additionalProperties: true}}
      responses: *pet
    put: {operationId: renamePet, requestBody: {$ref: "#/components/requestBodies/Form"}, responses: *pet}
  /forms:
    parameters: *formQuery
    post: {operationId: submitForm, requestBody: {$ref: "#/components/requestBodies/Form"}, responses: *pet}
  /forms/body:
    parameters: *formQuery
    post: {operationId: submitFormBody, requestBody: {$ref: "#/components/requestBodies/Form"}, responses: *pet}
  /photos:
    post: {operationId: addPhoto, requestBody: {$ref: "#/components/requestBodies/Photo"}, responses: *pet}
  /orders/bean: &orders
    post:
      parameters:
        - {name: limit, in: query, schema: {type: integer, maximum: 100}}
        - {name: tag, in: query, schema: {type: array, minItems: 1, maxItems: 2, items: {type: string, maxLength: 10}}}
      requestBody:
        content:
          application/x-www-form-urlencoded: &order
            schema:
              type: object
              properties:
                quantity: {type: integer, maximum: 100}
                sizes: {type: array, maxItems: 2, items: {type: integer, maximum: 100}}
                box: {type: object, properties: {width: {type: integer, maximum: 100}}}
                label: {type: string, format: binary, maxLength: 10}
          multipart/form-data: *order
      responses: *pet
  /orders/record: *orders
  /orders/params: *orders
  /orders/guarded: *orders
  /orders/query:
    post:
      parameters:
        - {name: limit, in: query, schema: {type: integer, maximum: 100}}
      responses: *pet
  /function/{id}:
    get:
      operationId: function
      security: [{key: []}]
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses: *pet
  /keys:
    get:
      operationId: keys
      parameters:
        - {name: limit, in: query, schema: {type: integer}}
      responses: *pet
  /later/{way}:
    get:
      operationId: later
      parameters:
        - {name: way, in: path, required: true, schema: {type: string}}
        - {name: name, in: query, required: true, schema: {type: string}}
      responses:
        "200":
          description: A pet, or a stream of them.
          content:
            application/json: {schema: {$ref: "#/components/schemas/Pet"}}
            text/event-stream: {schema: {type: string}}
  /file:
    get: {operationId: file, responses: *pet}
  /forward:
    get: {operationId: forward, responses: *pet}
  /socket:
    get:
      operationId: socket
      parameters:
        - {name: room, in: query, required: true, schema: {type: integer}}
      responses: *pet

components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
    key: {type: apiKey, in: query, name: key}
  requestBodies:
    Form:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [name]
            properties:
              name: {type: string, maxLength: 10}
              tag: {type: array, items: {type: string, maxLength: 10}}
    Photo:
      required: true
      content:
        multipart/form-data:
          schema:
            type: object
            required: [name, photo]
            properties:
              name: {type: string, maxLength: 10}
              photo: {type: string, format: binary}
  responses:
    Pet:
      description: A pet.
      content:
        application/json: {schema: {$ref: "#/components/schemas/Pet"}}
  schemas:
    Pet:
      type: object
      required: [name]
      additionalProperties: false
      properties:
        name: {type: string, maxLength: 10}
        note: {type: string}
        anything: {}
        weight: {type: number, multipleOf: 0.5, maximum: 1000}
        scores: {type: array, items: {type: integer}}
        motto: {type: string, pattern: '^(\w+\s?)*\1$'}
        owners: {type: object, additionalProperties: {type: integer}}
        code: {type: string, pattern: '^(a|b)*$'}
        fragile: {type: string, format: fragile}
