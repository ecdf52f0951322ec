spring:
  application:
    name: runoff
  main:
    banner-mode: "off"

server:
  address: 127.0.0.1

springdoc:
  writer-with-default-pretty-printer: true
  override-with-generic-response: false
  swagger-ui:
    disable-swagger-default-url: true
    validator-url: none
    default-models-expand-depth: 0
