openapi: 3.0.3
info: {title: Operations of one shape, version: "1"}
paths:
  /rpc:
    post: &open
      responses: &text
        "200": {description: Text., content: {text/plain: {}}}
  /rpc?action=purge:
    post: &secured
      security: [{key: []}]
      responses: *text
  /one?action=list: {get: *open}
  /one?action=purge: {get: *secured}
  /find?first={first}&last={last}: {get: *open}
  /find?ssn={ssn}: {get: *secured}
  /v/{name}:
    parameters: [{name: name, in: path, required: true, schema: {type: string}}]
    get: *open
  /v/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: integer, maximum: 100}}]
    get: *secured
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}
