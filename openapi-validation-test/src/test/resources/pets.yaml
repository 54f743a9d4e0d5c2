openapi: 3.1.0
info: {title: Pets, version: '1'}
paths:
  /pets:
    get:
      operationId: listPets
      parameters: [{name: limit, in: query, schema: {type: integer, maximum: 5}}]
      responses:
        '200': {description: The names, content: {application/json: {schema: {type: array, items: {type: string}}}}}
        '400': {description: Refused, content: {application/problem+json: {schema: {type: object}}}}
    post:
      operationId: addPet
      security: [{token: []}]
      requestBody:
        required: true
        content:
          application/json: &pet
            schema:
              type: object
              required: [age]
              properties: {age: {type: integer}, photo: {type: string, format: binary, maxLength: 5}}
          application/x-www-form-urlencoded: *pet
          multipart/form-data: *pet
      responses:
        '204': {description: Added}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
