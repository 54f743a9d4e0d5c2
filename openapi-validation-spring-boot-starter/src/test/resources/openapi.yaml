openapi: 3.1.0
info: {title: Pets, version: "1"}
servers:
  - url: /v1
paths:
  /pets:
    get:
      operationId: listPets
      parameters:
        - {name: limit, in: query, schema: {type: integer, maximum: 50, default: 20}}
      responses:
        "200": {$ref: "#/components/responses/Pet"}
    post:
      operationId: addPet
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Pet"}
      responses:
        "200": {$ref: "#/components/responses/Pet"}
  /pets/{petId}:
    parameters:
      - {name: petId, in: path, required: true, schema: {type: integer, maximum: 100}}
    get:
      operationId: getPet
      responses:
        "200": {$ref: "#/components/responses/Pet"}
    delete:
      operationId: removePet
      security:
        - staff: [write]
      responses:
        "200": {description: Removed}
  /pets/featured:
    get:
      operationId: featuredPet
      responses:
        "200": {$ref: "#/components/responses/Pet"}
        "404":
          description: None today
          content:
            application/json:
              examples:
                closed: {value: {reason: closed}}
                sold: {value: {reason: sold}}
components:
  securitySchemes:
    staff: {type: http, scheme: bearer}
  responses:
    Pet:
      description: A pet
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Pet"}
          example: {name: Example}
  schemas:
    Pet:
      type: object
      required: [name]
      properties:
        name: {type: string}
        chip: {type: string, format: chip}
