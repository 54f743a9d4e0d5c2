openapi: 3.0.3
info: {title: Jersey, version: "1"}
paths:
  /pets:
    post:
      operationId: addPet
      requestBody:
        required: true
        content:
          application/json: &pet
            schema: {type: object, required: [name], properties: {name: {type: string, maxLength: 10}}}
          application/x-www-form-urlencoded: *pet
      responses:
        "200":
          description: The pet, with its name twice.
          content:
            application/json: *pet
