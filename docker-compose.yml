# Servers for the tests and the examples, on loopback only. docs/contributing.md has the URLs to give `npm test`.
services:
  postgres:
    image: ${POSTGRES_IMAGE:-postgres:18}
    environment:
      POSTGRES_PASSWORD: enumkit
      POSTGRES_DB: enumkit
    ports: ["127.0.0.1:54318:5432"]
  postgres15:
    image: ${POSTGRES15_IMAGE:-postgres:15}
    environment:
      POSTGRES_PASSWORD: enumkit
      POSTGRES_DB: enumkit
    ports: ["127.0.0.1:54315:5432"]
  mysql:
    image: ${MYSQL_IMAGE:-mysql:8.4}
    environment:
      MYSQL_ROOT_PASSWORD: enumkit
      MYSQL_DATABASE: enumkit
    ports: ["127.0.0.1:33084:3306"]
    # MySQL may look up each client's name, which stalls every connection on a machine that is offline.
    network_mode: bridge
    extra_hosts: ["host.docker.internal:host-gateway"]
  mariadb:
    image: ${MARIADB_IMAGE:-mariadb:10.11}
    environment:
      MYSQL_ROOT_PASSWORD: enumkit
      MYSQL_DATABASE: enumkit
    ports: ["127.0.0.1:33011:3306"]
