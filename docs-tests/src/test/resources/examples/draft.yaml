openapi: 3.1.0
info:
  title: Pet shop
paths: {}
