server:
  address: 127.0.0.1

bookshop:
  staff-key: let-me-in

# With openapi.yaml on the class path, none of this is needed to enforce the document.
openapi:
  validation:
    request:
      set-default-parameters: true # GET /api/books gets its limit from the document
    response:
      examples: true # GET /api/books/1/reviews has no controller yet
    routing:
      enabled: true # OrderController has no paths of its own
    docs:
      enabled: true # Swagger UI, at /docs/

management:
  endpoints:
    web:
      exposure:
        include: contract # the drift report, at /actuator/contract
