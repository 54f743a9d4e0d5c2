server:
  address: 127.0.0.1
  port: 8081

bookshop:
  url: http://127.0.0.1:8080
  path: /api

spring.cloud.gateway.server.webflux:
  routes:
    - id: bookshop
      uri: ${bookshop.url}
      predicates:
        - Path=/shop/**
      filters:
        - RewritePath=/shop/(?<rest>.*), ${bookshop.path}/$\{rest}

# The bookshop's own openapi.yaml is on the class path. It says /api, but the gateway's clients say /shop.
openapi:
  validation:
    base-path: /shop

management:
  endpoints:
    web:
      exposure:
        include: contract # the drift report, at /actuator/contract
