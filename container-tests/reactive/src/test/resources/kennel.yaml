openapi: 3.0.3
info: {title: Kennel, version: '1'}
servers: [{url: /}]
paths:
  /pets:
    get:
      operationId: listPets
      parameters:
        - {name: limit, in: query, schema: {type: integer, maximum: 100, default: 20}}
        - {name: tag, in: query, schema: {type: array, maxItems: 2, items: {type: string}}}
        - {name: X-Lang, in: header, schema: {type: string, default: en}}
        - {name: theme, in: cookie, schema: {type: string, default: dark}}
      responses: {'200': {$ref: '#/components/responses/Text'}}
    post:
      operationId: addPet
      requestBody: {$ref: '#/components/requestBodies/Pet'}
      responses: {'200': {$ref: '#/components/responses/Pet'}}
  /pets/{id}:
    get:
      operationId: getPet
      parameters: [{name: id, in: path, required: true, schema: {type: integer, maximum: 100}}]
      responses: {'200': {$ref: '#/components/responses/Text'}}
  /routed:
    post:
      operationId: routed
      requestBody: {$ref: '#/components/requestBodies/Pet'}
      responses: {'200': {$ref: '#/components/responses/Pet'}}
  /ignoring:
    post:
      operationId: ignoring
      requestBody: {$ref: '#/components/requestBodies/Pet'}
      responses: {'403': {description: No.}}
  /lingering:
    post:
      operationId: lingering
      requestBody: {$ref: '#/components/requestBodies/Pet'}
      responses: {'200': {$ref: '#/components/responses/Any'}}
  /forms:
    post:
      operationId: submit
      parameters: [{name: limit, in: query, schema: {type: integer, maximum: 100}}]
      requestBody: {$ref: '#/components/requestBodies/Form'}
      responses: {'200': {$ref: '#/components/responses/Text'}}
  /forms/raw:
    post:
      operationId: submitRaw
      requestBody: {$ref: '#/components/requestBodies/Form'}
      responses: {'200': {$ref: '#/components/responses/Text'}}
  /files:
    post:
      operationId: store
      requestBody: {required: true, content: {application/octet-stream: {}}}
      responses: {'200': {$ref: '#/components/responses/Text'}}
  /replies/{way}:
    get:
      operationId: reply
      parameters:
        - {name: way, in: path, required: true, schema: {type: string}}
        - {name: name, in: query, schema: {type: string}}
        - {name: size, in: query, schema: {type: integer}}
      responses:
        '200': {$ref: '#/components/responses/Any'}
        '204': {description: Nothing.}
        '304': {description: The same.}
        '404': {description: Not there.}
  /session:
    get:
      operationId: logIn
      parameters: [{name: name, in: query, schema: {type: string}}]
      responses:
        '200':
          description: A pet, with headers that are set at the commit.
          headers:
            Set-Cookie: {required: true, schema: {type: string}}
            X-Late: {required: true, schema: {type: string}}
          content: {application/json: {schema: {$ref: '#/components/schemas/Pet'}}}
  /socket:
    get:
      operationId: talk
      responses: {'101': {description: A WebSocket.}}
  /secret:
    get:
      operationId: secret
      security: [{key: []}]
      responses: {'200': {$ref: '#/components/responses/Text'}}
  /lenient:
    post:
      operationId: lenient
      requestBody: {$ref: '#/components/requestBodies/Pet'}
      responses: {'200': {$ref: '#/components/responses/Pet'}}
  /mapped:
    get:
      operationId: mapped
      responses: {'200': {$ref: '#/components/responses/Text'}}
  /planned:
    get:
      operationId: planned
      responses:
        '200':
          description: It has no controller.
          content: {application/json: {schema: {$ref: '#/components/schemas/Pet'}, example: {name: Example}}}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}
  schemas:
    Pet:
      type: object
      required: [name]
      properties:
        name: {type: string, maxLength: 8}
        note: {type: string}
        chip: {type: string, format: slow}
    Form:
      type: object
      required: [name]
      properties:
        name: {type: string, maxLength: 8}
        quantity: {type: integer, maximum: 100}
        photo: {type: string, format: binary}
  requestBodies:
    Pet:
      required: true
      content:
        application/json: {schema: {$ref: '#/components/schemas/Pet'}}
        application/x-pet: {schema: {$ref: '#/components/schemas/Pet'}}
    Form:
      required: true
      content:
        application/x-www-form-urlencoded: {schema: {$ref: '#/components/schemas/Form'}}
        multipart/form-data: {schema: {$ref: '#/components/schemas/Form'}}
  responses:
    Text: {description: Text., content: {text/plain: {schema: {type: string}}}}
    Pet: {description: A pet., content: {application/json: {schema: {$ref: '#/components/schemas/Pet'}}}}
    Any:
      description: One pet or many, in any form.
      content:
        application/json:
          schema:
            oneOf: [{$ref: '#/components/schemas/Pet'}, {type: array, items: {$ref: '#/components/schemas/Pet'}}]
        application/x-ndjson: {schema: {$ref: '#/components/schemas/Pet'}}
        application/octet-stream: {}
        text/event-stream: {schema: {type: string, minLength: 1}}
