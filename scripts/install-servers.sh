#!/usr/bin/env bash
# Installs the servers that the tests start when no Docker engine answers: PostgreSQL 15 to 18 and MySQL 8.4 from
# conda-forge, into /opt/enumkit, and MariaDB with Galera from Debian. Needs root and micromamba. No service is started.
set -euo pipefail

from_conda_forge() {
  local prefix=/opt/enumkit/$1 binary=$2 package=$3
  [ -x "$prefix/bin/$binary" ] && return
  command -v micromamba >/dev/null || { echo "Install micromamba first: $package comes from conda-forge." >&2; exit 1; }
  micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "$package"
}

for major in 15 16 17 18; do
  from_conda_forge "postgres-$major" postgres "postgresql=$major"
done
from_conda_forge mysql-8.4 mysqld mysql-server=8.4

if [ ! -x /usr/sbin/mariadbd ] || [ ! -e /usr/lib/galera/libgalera_smm.so ]; then
  apt-get update -q
  DEBIAN_FRONTEND=noninteractive apt-get install -y -q --no-install-recommends mariadb-server-core mariadb-client-core galera-4
fi

# Unpacked rather than installed, because the package would start a service on a fixed port.
if [ ! -x /opt/enumkit/pgbouncer/bin/pgbouncer ]; then
  apt-get update -q
  DEBIAN_FRONTEND=noninteractive apt-get install -y -q --no-install-recommends libc-ares2 libevent-2.1-7
  unpacked=$(mktemp -d)
  (cd "$unpacked" && apt-get download -q pgbouncer && dpkg-deb --extract pgbouncer_*.deb .)
  install -D "$unpacked/usr/sbin/pgbouncer" /opt/enumkit/pgbouncer/bin/pgbouncer
  rm -r "$unpacked"
fi
